<script setup lang="ts">
import type { EChartsOption } from 'echarts'
import { computed } from 'vue'
import { nameIn, type Catalogue } from '@shared/roster/catalogue'
import { READINESS, type TaskReadiness } from '@shared/roster/readiness'
import { formatNumber } from '@shared/text/format'
import ChartCard from '../charts/ChartCard.vue'
import { tooltipText } from '../charts/echarts'
import { t } from '../i18n'
import { colours } from '../shell/theme'

/** A narrower part of a bar has no room for its number. */
const LABELLED_SHARE = 0.05

const { catalogue, rows, people } = defineProps<{ catalogue: Catalogue; rows: TaskReadiness[]; people: number }>()

const names = computed(() => rows.map(({ task }) => nameIn(catalogue.tasks, task)))
const states = computed(() => READINESS.map((state) => t(`readiness.state.${state}`)))

const option = computed((): EChartsOption => {
  const { good, accent, line, warning, muted, surface, text } = colours.value
  const fills = { ready: good, withinDay: accent, longer: line, noCertificate: warning, notAllowed: muted }
  return {
    grid: { left: 8, right: 24, top: 4, bottom: 52 },
    legend: { bottom: 0, selectedMode: false },
    tooltip: {
      formatter: (params) => {
        const { name, seriesName = '', value } = [params].flat()[0]
        return tooltipText(name, seriesName, t('common.people', { count: Number(value) }))
      }
    },
    xAxis: { type: 'value', max: people || 1, minInterval: 1 },
    yAxis: { type: 'category', inverse: true, data: names.value, axisLabel: { width: 180, overflow: 'truncate' } },
    series: READINESS.map((state, at) => ({
      type: 'bar',
      stack: 'people',
      name: states.value[at],
      color: fills[state],
      itemStyle: { borderColor: surface, borderWidth: 1 },
      label: {
        show: true,
        color: state === 'longer' ? text : surface,
        formatter: ({ value }) => (Number(value) > people * LABELLED_SHARE ? formatNumber(Number(value)) : '')
      },
      data: rows.map((row) => row[state].people)
    }))
  }
})
const table = computed(() => ({
  headers: [t('common.task'), ...states.value],
  rows: rows.map((row, at) => [names.value[at], ...READINESS.map((state) => row[state].people)])
}))
</script>

<template>
  <ChartCard :title="t('readiness.chart')" :option="option" :table="table" :height="64 + 34 * rows.length" />
</template>
