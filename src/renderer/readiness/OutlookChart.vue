<script setup lang="ts">
import type { EChartsOption } from 'echarts'
import { computed } from 'vue'
import type { RosterOnDay } from '@shared/api/roster'
import { seriesColour, seriesSymbol } from '../charts/palette'
import { outlookFrom } from '../roster/outlook'
import type { Certificate } from '@shared/roster/people'
import { formatDay } from '@shared/text/dates'
import ChartCard from '../charts/ChartCard.vue'
import { tooltipText } from '../charts/echarts'
import { locale, t } from '../i18n'

const { loaded, certificates } = defineProps<{ loaded: RosterOnDay; certificates: Certificate[] }>()

const outlook = computed(() => outlookFrom(loaded.people, certificates, loaded.catalogue, loaded.day))
const names = computed(() => loaded.catalogue.tasks.map(({ name }) => name))

const option = computed((): EChartsOption => ({
  grid: { left: 44, right: 48, top: 14, bottom: 60 },
  legend: { bottom: 0, type: 'scroll' },
  tooltip: {
    trigger: 'axis',
    formatter: (params) => {
      const points = [params].flat()
      return tooltipText(
        points[0].name,
        ...points.map(({ seriesName = '', value }) => t('audit.line', { label: seriesName, value: Number(value) }))
      )
    }
  },
  xAxis: { type: 'category', boundaryGap: false, data: outlook.value.days.map((day) => formatDay(day, locale.value)) },
  yAxis: { type: 'value', minInterval: 1 },
  series: outlook.value.ready.map((data, at) => ({
    type: 'line',
    name: names.value[at],
    color: seriesColour(at),
    symbol: seriesSymbol(at),
    symbolSize: 8,
    showAllSymbol: true,
    data
  }))
}))
const table = computed(() => ({
  headers: [t('common.date'), ...names.value],
  rows: outlook.value.days.map((day, at) => [day, ...outlook.value.ready.map((counts) => counts[at])])
}))
</script>

<template>
  <ChartCard
    :title="t('readiness.outlook.chart')"
    :note="t('readiness.outlook.note')"
    :option="option"
    :table="table"
    :height="420"
  />
</template>
