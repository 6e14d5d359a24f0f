<script setup lang="ts">
import type { EChartsOption } from 'echarts'
import { computed } from 'vue'
import { placeName } from '@shared/model/problem'
import { flowsOf } from '../reports/flows'
import ChartCard from '../../charts/ChartCard.vue'
import { tooltipText } from '../../charts/echarts'
import ChoiceField from '../../components/ChoiceField.vue'
import { choicesOf, useChoice } from '../../components/choices'
import { t } from '../../i18n'
import { colours } from '../../shell/theme'
import type { ShownPlan } from '../shown-plan'
import { flowGraph, type FlowNode } from './flow-graph'

const LABEL_PIXELS = 190

const { shown } = defineProps<{ shown: ShownPlan }>()

const flows = computed(() => flowsOf([...shown.problem.facts, ...shown.plan.assignments]))
const places = computed(() => {
  const used = new Set(flows.value.flatMap(({ origin, site }) => [origin, site]))
  const { bases, sites } = shown.problem
  return choicesOf(
    t('plan.flows.everywhere'),
    [...bases.values(), ...sites.values()].filter(({ id }) => used.has(id))
  )
})
const focus = useChoice(places)
const graph = computed(() => flowGraph(shown.problem, flows.value, focus.value))

const nameOfNode = ({ label }: FlowNode): string => (typeof label === 'string' ? label : t(label))

const option = computed((): EChartsOption => {
  const { nodes, links } = graph.value
  const { accent, control, text } = colours.value
  const names = new Map(nodes.map((node) => [node.key, nameOfNode(node)]))
  const columns = Math.max(...nodes.map(({ column }) => column))
  return {
    tooltip: {
      formatter: (point) => {
        const [{ dataType, dataIndex }] = [point].flat()
        if (dataType !== 'edge')
          return tooltipText(nameOfNode(nodes[dataIndex]), t('common.people', { count: nodes[dataIndex].people }))
        const { source, target, people } = links[dataIndex]
        return tooltipText(
          t('plan.flows.link', { origin: names.get(source) ?? '', site: names.get(target) ?? '' }),
          t('common.people', { count: people })
        )
      }
    },
    series: {
      type: 'sankey',
      left: LABEL_PIXELS,
      right: LABEL_PIXELS,
      top: 8,
      bottom: 8,
      nodeGap: 14,
      nodeWidth: 12,
      draggable: false,
      emphasis: { focus: 'adjacency' },
      lineStyle: { color: 'source', opacity: 0.3 },
      label: {
        color: text,
        textBorderWidth: 0,
        width: Math.min(LABEL_PIXELS - 10, 700 / columns),
        overflow: 'truncate',
        formatter: ({ dataIndex }) =>
          t('plan.flows.node', { name: nameOfNode(nodes[dataIndex]), count: nodes[dataIndex].people })
      },
      data: nodes.map(({ key, column, isBase }) => ({
        name: key,
        depth: column,
        itemStyle: { color: isBase ? control : accent },
        label: { position: column === 0 ? 'left' : 'right' }
      })),
      links: links.map(({ source, target, people }) => ({ source, target, value: people }))
    }
  }
})

const table = computed(() => ({
  headers: [t('common.from'), t('common.to'), t('common.headCount')],
  rows: flows.value
    .filter(({ origin, site }) => [null, origin, site].includes(focus.value))
    .map(({ origin, site, people }) => [placeName(shown.problem, origin), placeName(shown.problem, site), people])
}))
</script>

<template>
  <ChartCard
    :title="t('plan.flows.title')"
    :note="graph.merged ? `${t('plan.flows.note')} ${t('plan.flows.merged')}` : t('plan.flows.note')"
    :option="option"
    :table="table"
    :height="350"
  >
    <template #controls><ChoiceField v-model="focus" :options="places" :aria-label="t('plan.flows.place')" /></template>
  </ChartCard>
</template>

<style scoped>
select.control {
  max-width: 240px;
}
</style>
