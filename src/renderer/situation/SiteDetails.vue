<script setup lang="ts">
import { computed, ref } from 'vue'
import { penaltyOn } from '@shared/model/needs'
import { travelHours, type Problem, type ProblemSite } from '@shared/model/problem'
import { siteLabeller } from '@shared/reports/site-label'
import { formatFixed } from '@shared/text/format'
import { nameOf } from '@shared/text/names'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { t } from '../i18n'
import PenaltyBars from './PenaltyBars.vue'
import { penaltyCurve } from './site-charts'
import SiteCharts from './SiteCharts.vue'

const { problem } = defineProps<{ problem: Problem }>()

/** Up to this many sites all have their charts. With more, the table chooses one. */
const MOST_CHARTED = 8

const label = computed(() => siteLabeller(problem))
const sites = computed(() => [...problem.sites.values()])
const many = computed(() => sites.value.length > MOST_CHARTED)
const chosenId = ref('')
const chosen = computed(() => problem.sites.get(chosenId.value) ?? sites.value[0])

const highest = computed(() => {
  const worst = Math.max(1, ...sites.value.map(({ vacancy }) => vacancy))
  const decade = 10 ** Math.floor(Math.log10(worst))
  // Each of these splits into four round steps.
  return decade * ([1, 1.2, 1.6, 2, 2.4, 3.2, 4, 6, 8].find((top) => top * decade >= worst) ?? 10)
})

const highestOfAll = computed(() => Math.max(1, ...sites.value.map(({ penalty }) => penalty.vacancy)))

const nearest = computed(() => {
  const hoursTo = (site: ProblemSite): number[] =>
    Object.keys(site.scenario.travelHours).flatMap((origin) => travelHours(origin, site) ?? [])
  return new Map(
    sites.value.map((site) => [
      site,
      hoursTo(site)
        .sort((a, b) => a - b)
        .at(0)
    ])
  )
})

function figure(
  key: 'nearest' | 'firstDay' | 'vacancy',
  value: (site: ProblemSite) => number | null
): GridColumn<ProblemSite> {
  const text = (site: ProblemSite): string => {
    const number = value(site)
    return number === null ? t('common.none') : formatFixed(number)
  }
  return { key, title: t(`situation.${key}`), value, text, numeric: true, width: 130 }
}

const columns = computed((): GridColumn<ProblemSite>[] => [
  { key: 'site', title: t('common.site'), value: nameOf },
  { title: t('common.scenario'), value: (site) => site.scenarioIndex, text: (site) => nameOf(site.scenario) },
  { title: t('situation.posts'), value: (site) => site.posts, numeric: true, width: 80 },
  figure('nearest', (site) => nearest.value.get(site) ?? null),
  figure('firstDay', (site) => penaltyOn(0, site.penalty)),
  figure('vacancy', (site) => site.vacancy),
  { key: 'curve', title: t('setup.penalty.title'), width: 140 }
])
</script>

<template>
  <div>
    <h2>{{ t('situation.siteTitle') }}</h2>
    <p v-if="many" class="small muted">{{ t('situation.chooseSite') }}</p>
  </div>
  <DataGrid
    v-if="many"
    :label="t('situation.siteTitle')"
    :rows="sites"
    :columns="columns"
    :row-key="(site) => site.id"
    style="height: 308px"
  >
    <template #site="{ row }">
      <label class="choice"
        ><input type="radio" name="site" :checked="row === chosen" @change="chosenId = row.id" />{{
          nameOf(row)
        }}</label
      >
    </template>
    <template #curve="{ row }">
      <PenaltyBars :curve="penaltyCurve(row.penalty, problem.case.settings)" :highest="highestOfAll" />
    </template>
  </DataGrid>
  <div class="halves" :class="{ single: many }">
    <SiteCharts
      v-for="(site, at) in many ? [chosen] : sites"
      :key="at"
      :problem="problem"
      :site="site"
      :label="label(site)"
      :highest="highest"
    />
  </div>
</template>

<style scoped>
.single > :deep(:only-child) {
  grid-column: span 2;
}
</style>
