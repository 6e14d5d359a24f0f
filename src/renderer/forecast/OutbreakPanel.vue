<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import type { PlaceReports } from '@shared/api/forecast'
import { illOf, dateOf, totalsOf } from '@shared/model/outbreak/reports'
import { siteForecast } from '@shared/model/outbreak/site-forecast'
import { hasReports, staffingAt } from '@shared/forecast/staffing'
import { FORECAST_LEVELS, STAFFED_LEVELS, type Epidemic } from '@shared/model/case'
import { clockOf } from '@shared/model/clock'
import type { Problem } from '@shared/model/problem'
import { siteLabeller } from '@shared/reports/site-label'
import { DAY_MILLISECONDS } from '@shared/text/day'
import { formatDay } from '@shared/text/dates'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import { locale, t } from '../i18n'
import ReportDialog from './ReportDialog.vue'
import ReportsChart from './ReportsChart.vue'
import { saveReports, saveStaffing } from './saving'

const { problem, epidemic } = defineProps<{ problem: Problem; epidemic: Epidemic; readOnly: boolean }>()
defineEmits<{ import: [] }>()

const STALE_DAYS = 2

const rows = computed(() => {
  const labelOf = siteLabeller(problem)
  return problem.siteList.flatMap((site) => {
    const { outbreak } = site
    if (!outbreak) return []
    const { demandDay } = epidemic
    const [low, likely, high] = FORECAST_LEVELS.map(
      (level) => siteForecast(outbreak, epidemic, demandDay, level)[demandDay].infected
    )
    const last = totalsOf(outbreak.reports ?? []).at(-1)
    return [
      {
        site,
        outbreak,
        label: labelOf(site),
        last,
        ill: { low, likely, high },
        staffing: staffingAt(problem.case, site)
      }
    ]
  })
})
type Row = (typeof rows.value)[number]

const reported = computed(() => rows.value.filter(({ site }) => hasReports(site)))
const chosenId = ref('')
const chosen = computed(() => reported.value.find(({ site }) => site.id === chosenId.value) ?? reported.value.at(0))
/** How long before the chosen site's scenario its last report was, unless the officer has named a day to plan from. */
const daysBehind = computed(() => {
  const { site, outbreak, last } = chosen.value ?? {}
  const { schedule } = problem.case
  if (!site || !last || outbreak?.from || !schedule) return 0
  const start = clockOf({ ...problem.case, schedule }).momentOf(site.scenarioIndex, 0)
  return Math.floor(start / DAY_MILLISECONDS) - last.day
})
const adding = ref<Row['site']>()

const columns = computed((): GridColumn<Row>[] => [
  { key: 'site', title: t('common.site'), value: ({ label }) => label, width: 160 },
  {
    title: t('forecast.lastReport'),
    value: ({ last }) => last?.day ?? null,
    text: ({ last }) => (last ? formatDay(dateOf(last.day), locale.value) : t('forecast.assumed')),
    width: 130
  },
  {
    title: t('forecast.illThen'),
    value: ({ last, outbreak }) => (last ? illOf(last) : (outbreak.infected ?? 0)),
    numeric: true,
    width: 90
  },
  {
    key: 'forecast',
    title: t('forecast.illOnDay', { day: epidemic.demandDay }),
    value: ({ ill }) => ill.likely,
    text: ({ ill, last }) => t(last ? 'forecast.withRange' : 'forecast.noRange', ill),
    numeric: true,
    width: 210
  },
  ...FORECAST_LEVELS.map((level) => ({
    key: level,
    title: t(`forecast.postsIf.${level}`),
    value: ({ staffing, last }: Row) => (last || level === 'likely' ? staffing[level].posts : null),
    numeric: true,
    width: 106
  })),
  { key: 'add', title: t('forecast.import.reports'), width: 80 }
])

async function add(places: PlaceReports[]): Promise<void> {
  await saveReports(places)
  chosenId.value = adding.value?.id ?? ''
  adding.value = undefined
}
</script>

<template>
  <div class="row">
    <h2 class="grow">{{ t('forecast.title') }}</h2>
    <div v-if="reported.length" class="row staffing" role="radiogroup" :aria-label="t('forecast.staffFor')">
      <span class="muted">{{ t('forecast.staffFor') }}</span>
      <label v-for="level in STAFFED_LEVELS" :key="level" class="choice"
        ><input
          type="radio"
          name="staffFor"
          :checked="level === (epidemic.staffFor ?? 'likely')"
          :disabled="readOnly"
          @change="saveStaffing(level)"
        />{{ t(`forecast.staffLevel.${level}`) }}</label
      >
    </div>
    <NButton v-if="!readOnly" size="small" @click="$emit('import')">{{ t('forecast.import.open') }}</NButton>
  </div>
  <DataGrid
    :label="t('forecast.title')"
    :rows="rows"
    :columns="columns"
    :row-key="({ site }) => site.id"
    :style="{ height: `${37 + 34 * Math.min(6, rows.length)}px`, flex: 'none' }"
  >
    <template #site="{ row }">
      <label v-if="row.last" class="choice"
        ><input type="radio" name="reported" :checked="row === chosen" @change="chosenId = row.site.id" />{{
          row.label
        }}</label
      >
      <template v-else>{{ row.label }}</template>
    </template>
    <template #add="{ row }">
      <button
        v-if="!readOnly"
        type="button"
        class="link"
        :aria-label="t('forecast.reports.addFor', { site: row.label })"
        @click="adding = row.site"
      >
        {{ t('common.add') }}
      </button>
    </template>
  </DataGrid>
  <template v-if="chosen">
    <ReportsChart
      :title="t('forecast.chart.title', { site: chosen.label })"
      :outbreak="chosen.outbreak"
      :epidemic="epidemic"
    />
    <NoticeBar v-if="daysBehind > STALE_DAYS" tone="warning">{{
      t('forecast.remark.stale', { count: daysBehind })
    }}</NoticeBar>
    <p class="small muted">{{ t('forecast.caution') }}</p>
  </template>
  <ReportDialog v-if="adding" :site="adding" @close="adding = undefined" @save="add" />
</template>

<style scoped>
.staffing {
  gap: 12px;
  margin-right: 12px;
}
</style>
