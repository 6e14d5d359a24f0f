<script setup lang="ts">
import { computed, shallowRef, watchEffect } from 'vue'
import { byId, known } from '@shared/records'
import type { Catalogue, CatalogueSkill } from '@shared/roster/catalogue'
import { FEWEST_PEOPLE, type Estimate, type SkillEstimates } from '@shared/roster/estimates'
import { beginnerHours, difficultyFor } from '@shared/roster/levels'
import { halfLifeText, hoursText } from '../roster/wording'
import { today } from '@shared/text/dates'
import { formatNumber } from '@shared/text/format'
import { message, type Message } from '@shared/text/message'
import { call } from '../api'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { t } from '../i18n'
import SkillChangeDialog from './SkillChangeDialog.vue'

interface Row extends Estimate {
  skill: CatalogueSkill
  label: string
  current: number | null
  textOf(value: number | null): Message
}

const { catalogue } = defineProps<{ catalogue: Catalogue }>()
const emit = defineEmits<{ changed: [] }>()

const found = shallowRef<{ skills: Map<string, CatalogueSkill>; estimates: SkillEstimates[] }>()
watchEffect(async () => {
  const skills = byId(catalogue.skills)
  const estimates = await call('catalogue.estimates', { day: today() })
  found.value = { skills, estimates: estimates.filter(({ skill }) => skills.has(skill)) }
})

const trainingText = (hours: number | null): Message =>
  hours === null ? message('catalogue.estimates.noGain') : hoursText(hours)

const rows = computed((): Row[] | undefined => {
  if (!found.value) return undefined
  const { skills, estimates } = found.value
  return estimates.flatMap(({ skill: id, difficulty, halfLife }) => {
    const skill = known(skills, id)
    return [
      {
        ...difficulty,
        skill,
        label: t('catalogue.beginnerHours'),
        current: beginnerHours(skill.difficulty),
        textOf: trainingText
      },
      {
        ...halfLife,
        skill,
        label: t('catalogue.estimates.halfLife'),
        current: skill.halfLifeDays ?? null,
        textOf: halfLifeText
      }
    ]
  })
})

function estimateText({ interval, verdict, textOf }: Row): string {
  if (!interval) return '–'
  const value = verdict === 'noFading' ? null : interval.value
  if (textOf !== trainingText || value === null) return t(textOf(value))
  return t('catalogue.estimates.withDifficulty', {
    hours: textOf(value),
    difficulty: formatNumber(difficultyFor(value), 3)
  })
}

function rangeText({ interval, textOf }: Row): string {
  if (!interval?.low) return '–'
  const [low, high] = [textOf(interval.low), textOf(interval.high)]
  return t(interval.high === null ? 'catalogue.estimates.atLeast' : 'catalogue.estimates.between', { low, high })
}

const columns = computed((): GridColumn<Row>[] => [
  { title: t('common.skill'), value: ({ skill }) => skill.name },
  { title: t('catalogue.estimates.what'), value: ({ label }) => label, width: 180 },
  { title: t('catalogue.estimates.current'), text: (row) => t(row.textOf(row.current)), width: 110 },
  { title: t('catalogue.estimates.estimate'), text: estimateText, width: 100 },
  { title: t('catalogue.estimates.range'), text: rangeText, width: 160 },
  { title: t('catalogue.estimates.records'), value: ({ records }) => records, numeric: true, width: 80 },
  { title: t('roster.crew.people'), value: ({ people }) => people, numeric: true, width: 72 },
  {
    key: 'finding',
    title: t('catalogue.estimates.finding'),
    value: ({ verdict }) => t(`catalogue.estimates.verdict.${verdict}`),
    width: 190
  }
])

const adopting = shallowRef<Row>()
function adopted(): void {
  adopting.value = undefined
  emit('changed')
}
</script>

<template>
  <p class="muted">{{ t('catalogue.estimates.about') }}</p>
  <p v-if="!rows" class="muted">{{ t('common.loading') }}</p>
  <DataGrid v-else class="grow" :label="t('catalogue.estimates.tab')" :rows="rows" :columns="columns">
    <template #finding="{ row }">
      <span :class="row.suggestion ? 'badge warning' : 'muted'">{{
        t(`catalogue.estimates.verdict.${row.verdict}`)
      }}</span>
      <button
        v-if="row.suggestion"
        type="button"
        class="link adopt"
        :aria-label="
          t('person.actionOn', { action: t('catalogue.estimates.adopt'), subject: [row.skill.name, row.label] })
        "
        @click="adopting = row"
      >
        {{ t('catalogue.estimates.adopt') }}
      </button>
    </template>
  </DataGrid>
  <p class="muted small">{{ t('catalogue.estimates.method', { count: FEWEST_PEOPLE }) }}</p>
  <SkillChangeDialog
    v-if="adopting"
    :catalogue="catalogue"
    :before="adopting.skill"
    :after="{ ...adopting.skill, ...adopting.suggestion }"
    @close="adopting = undefined"
    @saved="adopted"
  />
</template>

<style scoped>
.adopt {
  margin-left: 10px;
  line-height: 24px;
}
</style>
