<script setup lang="ts">
import type { EChartsOption } from 'echarts'
import { computed } from 'vue'
import { demandAt, type Problem } from '@shared/model/problem'
import { siteLabeller } from '@shared/reports/site-label'
import { seriesColour } from '../charts/palette'
import { formatNumber } from '@shared/text/format'
import { nameOf } from '@shared/text/names'
import ChartCard from '../charts/ChartCard.vue'
import { axisTooltip } from '../charts/echarts'
import { t } from '../i18n'
import { colours } from '../shell/theme'

const { problem } = defineProps<{ problem: Problem }>()

const MOST_BARS = 10

const label = computed(() => siteLabeller(problem))
const sites = computed(() => [...problem.sites.values()])
const drawn = computed(() =>
  sites.value.length > MOST_BARS ? [...sites.value].sort((a, b) => b.posts - a.posts).slice(0, MOST_BARS) : sites.value
)

const table = computed(() => ({
  headers: [t('common.site'), ...problem.case.tasks.map(nameOf), t('common.total')],
  rows: sites.value.map((site) => [
    label.value(site),
    ...problem.case.tasks.map(({ id }) => demandAt(site, id)),
    site.posts
  ])
}))

const option = computed((): EChartsOption => {
  const { tasks } = problem.case
  const { surface, text } = colours.value
  return {
    grid: { left: 8, right: 44, top: 4, bottom: 72 },
    legend: { bottom: 0, itemWidth: 12, itemHeight: 12, type: tasks.length > 6 ? 'scroll' : 'plain' },
    tooltip: axisTooltip((at) => {
      const site = drawn.value[at]
      const lines = tasks.map((task) => `${nameOf(task)}: ${t('common.posts', { count: demandAt(site, task.id) })}`)
      return [label.value(site), ...lines]
    }),
    xAxis: { type: 'value', minInterval: 1, splitNumber: 4 },
    yAxis: {
      type: 'category',
      inverse: true,
      data: drawn.value.map(label.value),
      axisLabel: { width: 150, overflow: 'truncate', interval: 0 }
    },
    series: tasks.map((task, at) => ({
      type: 'bar',
      stack: 'posts',
      name: nameOf(task),
      barMaxWidth: 22,
      itemStyle: { color: seriesColour(at), borderColor: surface, borderWidth: 1 },
      data: drawn.value.map((site) => demandAt(site, task.id)),
      label: {
        show: at === tasks.length - 1,
        position: 'right',
        color: text,
        formatter: ({ dataIndex }) => formatNumber(drawn.value[dataIndex].posts)
      }
    }))
  }
})
</script>

<template>
  <ChartCard
    :title="t('situation.postsTitle')"
    :note="sites.length > MOST_BARS ? t('situation.postsNote', { count: MOST_BARS }) : undefined"
    :option="option"
    :table="table"
    :height="Math.max(200, 80 + 22 * drawn.length)"
  />
</template>
