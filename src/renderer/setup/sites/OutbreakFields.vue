<script setup lang="ts">
import { computed } from 'vue'
import { LEAST_REPORTS } from '@shared/model/outbreak/fit'
import { hasReports } from '@shared/forecast/staffing'
import type { Path } from '@shared/input/mistakes'
import { epidemicSchema, outbreakSchema, type Site } from '@shared/model/case'
import { siteNeeds } from '@shared/model/needs'
import { demandAt } from '@shared/model/problem'
import { responseDays } from '../changes/edits'
import { formatNumber } from '@shared/text/format'
import { nameOf } from '@shared/text/names'
import ChartCard from '../../charts/ChartCard.vue'
import FormField from '../../components/FormField.vue'
import TaskLabel from '../../components/TaskLabel.vue'
import ReportsChart from '../../forecast/ReportsChart.vue'
import SiteReports from '../../forecast/SiteReports.vue'
import { t } from '../../i18n'
import DayField from '../../roster/forms/DayField.vue'
import { forecastChart, forecastDays, penaltyChart } from '../../situation/site-charts'
import { useEditor } from '../editor'
import MistakeList from '../fields/MistakeList.vue'
import NumberAt from '../fields/NumberAt.vue'

const { site, path } = defineProps<{ site: Site; path: Path }>()

const editor = useEditor()
const reported = computed(() => hasReports(site))
// Reports replace the typed counts. The number exposed is still asked for while there are too few reports to fit.
const counts = computed(() => {
  if (!reported.value) return ['population', 'infected', 'exposed', 'dead'] as const
  return (site.outbreak?.reports?.length ?? 0) < LEAST_REPORTS
    ? (['population', 'exposed'] as const)
    : (['population'] as const)
})
const mistakes = computed(() => editor.mistakesUnder([...path, 'outbreak']))
const live = computed(() => {
  const outbreak = outbreakSchema.safeParse(site.outbreak).data
  const epidemic = epidemicSchema.safeParse(editor.case.epidemic).data
  if (!outbreak || !epidemic || mistakes.value.length) return undefined
  const maxResponseDays = responseDays(editor.case)
  const needs = siteNeeds({ epidemic, settings: { ...editor.case.settings, maxResponseDays } }, { ...site, outbreak })
  return {
    needs,
    outbreak,
    epidemic,
    day: epidemic.demandDay,
    forecast: forecastChart(forecastDays(outbreak, epidemic, maxResponseDays)),
    penalty: penaltyChart(needs.penalty, { ...editor.case.settings, maxResponseDays })
  }
})
</script>

<template>
  <SiteReports :site="site" />
  <h2 v-if="!reported">{{ t('setup.outbreak.title') }}</h2>
  <div class="field-grid">
    <NumberAt
      v-for="count in counts"
      :key="count"
      :path="[...path, 'outbreak', count]"
      :label="t(`setup.outbreak.${count}`)"
      :placeholder="reported ? t('forecast.reports.optional') : undefined"
    />
    <FormField v-if="reported" :label="t('forecast.reports.from')" :hint="t('forecast.reports.fromHint')">
      <DayField
        :model-value="site.outbreak?.from ?? null"
        :disabled="editor.readOnly"
        :aria-invalid="editor.mistakeAt([...path, 'outbreak', 'from']) ? true : undefined"
        @update:model-value="
          ($event ?? undefined) !== site.outbreak?.from &&
          editor.set([...path, 'outbreak', 'from'], $event ?? undefined)
        "
      />
    </FormField>
  </div>
  <MistakeList
    :mistakes="mistakes.filter((mistake) => mistake.path.at(-1) === 'outbreak')"
    :place-of="() => nameOf(site)"
  />
  <template v-if="live">
    <div class="row posts" role="group" :aria-label="t('setup.site.posts')">
      <span class="muted">{{ t('setup.outbreak.posts', { day: live.day }) }}</span>
      <span v-for="(task, at) in editor.case.tasks" :key="task.id">
        <TaskLabel :name="nameOf(task)" :index="at" /> <b>{{ formatNumber(demandAt(live.needs, task.id)) }}</b>
      </span>
    </div>
    <ReportsChart
      v-if="reported"
      :title="t('setup.outbreak.forecast')"
      :outbreak="live.outbreak"
      :epidemic="live.epidemic"
    />
    <div v-else class="halves">
      <ChartCard
        :title="t('setup.outbreak.forecast')"
        :note="t('forecast.chart.assumed', { day: live.day })"
        v-bind="live.forecast"
        :height="170"
      />
      <ChartCard :title="t('setup.penalty.title')" v-bind="live.penalty" :height="170" />
    </div>
  </template>
  <p v-else class="muted">{{ t('setup.outbreak.waiting') }}</p>
</template>

<style scoped>
.posts {
  gap: 4px 16px;
}
</style>
