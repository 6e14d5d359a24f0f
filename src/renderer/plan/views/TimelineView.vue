<script setup lang="ts">
import { computed } from 'vue'
import { placeName } from '@shared/model/problem'
import { groupBy } from '@shared/records'
import { siteLabeller } from '@shared/reports/site-label'
import { headCounts, journeysOf, type Journey, type Phase, type Span } from '../reports/timeline'
import { planningMode } from '@shared/setup/planning-time'
import { nameById } from '@shared/text/names'
import ChartCard from '../../charts/ChartCard.vue'
import { useNow } from '../../clock'
import ChoiceField from '../../components/ChoiceField.vue'
import { choicesOf, useChoice } from '../../components/choices'
import { t } from '../../i18n'
import type { ShownPlan } from '../shown-plan'
import { ganttOption, headCountOption, phasesOf, timeOf, type TimelineRow } from './timeline-options'

const MOST_ROWS = 100

const { shown } = defineProps<{ shown: ShownPlan }>()

const label = computed(() => siteLabeller(shown.problem))
function name(id: string): string {
  const site = shown.problem.sites.get(id)
  return site ? label.value(site) : placeName(shown.problem, id)
}

const everyJourney = computed(() => journeysOf(shown.problem, shown.verdict.moves, shown.clock))
const bySite = computed(() => groupBy(everyJourney.value, ({ site }) => site))
const sites = computed(() =>
  choicesOf(
    t('common.allSites'),
    shown.problem.siteList.filter(({ id }) => bySite.value.has(id)).map(({ id }) => ({ id, name: name(id) }))
  )
)
const siteId = useChoice(sites)
const journeys = computed(() => (siteId.value === null ? everyJourney.value : (bySite.value.get(siteId.value) ?? [])))

const now = useNow()
/** An exercise has no present. */
const present = computed(() => {
  const mode = shown.problem.byClock && planningMode(shown.plan.case.schedule)
  return mode === 'live' ? now.value : mode === 'named' ? shown.problem.now : undefined
})

function rowOfSite([site, groups]: [string, Journey[]]): TimelineRow {
  const span = (phase: Phase): Span => {
    const spans = groups.map((group) => group[phase]).filter(([from, until]) => until > from)
    if (spans.length === 0) return groups[0][phase]
    return [Math.min(...spans.map(([from]) => from)), Math.max(...spans.map(([, until]) => until))]
  }
  return {
    name: name(site),
    home: span('home'),
    rest: span('rest'),
    notice: span('notice'),
    training: span('training'),
    travel: span('travel'),
    onSite: span('onSite')
  }
}

function rowOfGroup(group: Journey): TimelineRow {
  const { people: count, crew, origin } = group
  if (!crew) return { ...group, name: t('plan.timeline.group', { count, origin: name(origin) }) }
  return { ...group, name: t('plan.flows.node', { count, name: nameById(shown.problem.crews, crew) }) }
}

const headCount = computed(() => {
  const counts = headCounts(journeys.value)
  return {
    option: headCountOption(shown, journeys.value, counts, present.value),
    table: {
      headers: [t('plan.timeline.time'), ...phasesOf(shown).map((phase) => t(`plan.timeline.phase.${phase}`))],
      rows: counts.map((count) => [timeOf(shown, count.moment), ...phasesOf(shown).map((phase) => count[phase])])
    }
  }
})

const gantt = computed(() => {
  const rows = siteId.value === null ? [...bySite.value].map(rowOfSite) : journeys.value.map(rowOfGroup)
  const drawn = rows.slice(0, MOST_ROWS)
  return {
    title: siteId.value === null ? t('plan.timeline.bySite') : t('plan.timeline.byGroup', { site: name(siteId.value) }),
    note: rows.length > MOST_ROWS ? t('plan.timeline.earliest', { count: MOST_ROWS }) : undefined,
    height: 28 + Math.max(120, drawn.length * 28),
    option: ganttOption(shown, drawn, present.value),
    table: {
      headers: [
        t('common.from'),
        t('common.to'),
        t('common.headCount'),
        t('plan.timeline.departs'),
        t('plan.timeline.arrives')
      ],
      rows: journeys.value.map(({ origin, site, people, travel }) => [
        name(origin),
        name(site),
        people,
        ...travel.map((moment) => timeOf(shown, moment))
      ])
    }
  }
})
</script>

<template>
  <ChartCard
    :title="t('plan.timeline.headCount')"
    :note="
      t(shown.problem.byClock ? 'plan.timeline.zone' : 'plan.timeline.headCountNote', { zone: shown.clock.timeZone })
    "
    :height="150"
    v-bind="headCount"
  >
    <template #controls><ChoiceField v-model="siteId" :options="sites" :aria-label="t('common.site')" /></template>
  </ChartCard>
  <ChartCard v-bind="gantt" />
</template>

<style scoped>
select.control {
  max-width: 240px;
}
</style>
