<script setup lang="ts">
import type { EChartsOption } from 'echarts'
import { computed, ref } from 'vue'
import { redispatchSaving } from '@shared/model/score'
import { seriesColour } from '../../charts/palette'
import { TRAINING_MEASURES, trainingBy, type TrainingMeasure, type TrainingTotals } from '../reports/training'
import { formatNumber } from '@shared/text/format'
import { heightFor, plotArea, rowAxis } from '../../charts/bars'
import ChartCard from '../../charts/ChartCard.vue'
import { t } from '../../i18n'
import { colours } from '../../shell/theme'
import ShadowPrices from '../ShadowPrices.vue'
import type { ShownPlan } from '../shown-plan'

const { shown } = defineProps<{ shown: ShownPlan }>()
const measure = ref<TrainingMeasure>('cost')

const breakdowns = computed(() =>
  (['scenario', 'task', 'skill'] as const).map((kind) => ({
    kind,
    rows: trainingBy(kind, shown.problem, shown.verdict.assignments)
  }))
)

function optionOf(rows: TrainingTotals[], areTasks: boolean): EChartsOption {
  return {
    grid: plotArea(0, 64),
    xAxis: { type: 'value', show: false, max: 'dataMax' },
    yAxis: {
      ...rowAxis(rows.map(({ name }) => name)),
      axisLabel: { interval: 0, width: 110, overflow: 'break', lineHeight: 14, height: 28, lineOverflow: 'truncate' }
    } as EChartsOption['yAxis'],
    series: {
      type: 'bar',
      barMaxWidth: 24,
      label: {
        show: true,
        position: 'right',
        color: colours.value.text,
        formatter: ({ value }) => formatNumber(Number(value), 1)
      },
      data: rows.map((row, at) => ({
        value: row[measure.value],
        itemStyle: { color: areTasks ? seriesColour(at) : colours.value.control }
      }))
    }
  }
}

const charts = computed(() => {
  const most = Math.max(...breakdowns.value.map(({ rows }) => rows.length))
  return breakdowns.value.map(({ kind, rows }) => ({
    title: t(`plan.training.${kind}`, { measure: t(`plan.training.${measure.value}`) }),
    height: Math.max(heightFor(most, 8), most * 30),
    option: optionOf(rows, kind === 'task'),
    table: {
      headers: [t(`common.${kind}`), t(`plan.training.${measure.value}`), t('plan.training.trained')],
      rows: rows.map((row) => [row.name, row[measure.value], row.people])
    }
  }))
})

const summary = computed(() => {
  const { trainingHours, cost, utility } = shown.verdict.totals
  if (trainingHours === 0) return t('plan.training.none')
  return t('plan.training.totals', { hours: formatNumber(trainingHours, 1), cost, utility })
})
const saving = computed(() => {
  const { posts, hours, cost } = redispatchSaving(shown.problem, shown.verdict.assignments)
  return posts
    ? t('plan.training.saving', { count: posts, hours: formatNumber(hours, 1), cost })
    : t('plan.training.noSaving')
})
</script>

<template>
  <div>
    <p>{{ summary }}</p>
    <p>{{ saving }}</p>
  </div>
  <template v-if="shown.verdict.totals.trainingHours > 0">
    <div class="row measures" role="radiogroup" :aria-label="t('plan.training.measure')">
      <label v-for="name in TRAINING_MEASURES" :key="name" class="choice">
        <input v-model="measure" type="radio" name="training-measure" :value="name" />{{ t(`plan.training.${name}`) }}
      </label>
    </div>
    <div class="columns"><ChartCard v-for="(chart, at) in charts" :key="at" v-bind="chart" /></div>
  </template>
  <ShadowPrices />
</template>

<style scoped>
.measures {
  gap: 16px;
}
.columns {
  grid-template-columns: repeat(auto-fit, minmax(340px, 1fr));
}
</style>
