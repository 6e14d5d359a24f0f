<script setup lang="ts">
import type { EChartsOption } from 'echarts'
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import type { Figures } from '@shared/api/what-ifs'
import type { Problem } from '@shared/model/problem'
import { trainingShare, type Variation } from '@shared/setup/variation'
import { formatNumber } from '@shared/text/format'
import { plotArea } from '../charts/bars'
import ChartCard from '../charts/ChartCard.vue'
import { axisTooltip } from '../charts/echarts'
import EmptyState from '../components/EmptyState.vue'
import { t } from '../i18n'
import { useSolver } from '../plan/solver'
import { colours } from '../shell/theme'
import { useStudies } from './studies'
import { variationName, type Figure } from './study-text'
import StudyTable from './StudyTable.vue'

const DRAWN: Record<'budget' | 'weights', Figure[]> = {
  budget: ['filled', 'arrivalHours', 'penalty'],
  weights: ['arrivalHours', 'cost', 'utility']
}

const { kind, problem } = defineProps<{ kind: keyof typeof DRAWN; problem: Problem }>()
const solver = useSolver()
const studies = useStudies()
const study = computed(() => studies.byKind[kind])

function positionOf(variation: Variation, { cost }: Figures): number {
  if (variation.kind === 'weights') return 100 * trainingShare(variation.weights)
  // A budget that is not used up stands at what is spent, so that a vast one does not squeeze the curve.
  return variation.kind === 'budget'
    ? Math.min(variation.budget ?? cost, study.value?.points[0].figures?.cost ?? cost)
    : 0
}

const points = computed(() =>
  (study.value?.points ?? [])
    .flatMap(({ variation, figures, isCurrent }) =>
      figures
        ? [{ name: variationName(problem, variation), at: positionOf(variation, figures), figures, isCurrent }]
        : []
    )
    .sort((a, b) => a.at - b.at)
)

function optionOf(figure: Figure): EChartsOption {
  const { accent, text } = colours.value
  return {
    grid: plotArea(20, 20),
    tooltip: axisTooltip((at) => {
      const { name, figures } = points.value[at]
      return [name, t(`compare.figure.${figure}`), formatNumber(figures[figure] ?? 0, 1)]
    }),
    xAxis: {
      type: 'value',
      name: t(`compare.${kind}.axis`),
      nameLocation: 'middle',
      nameGap: 24,
      splitNumber: 4,
      max: kind === 'weights' ? 100 : undefined,
      axisLine: { onZero: false },
      axisLabel: { hideOverlap: true }
    },
    yAxis: { type: 'value', scale: true, splitNumber: 3, minInterval: figure === 'filled' ? 1 : undefined },
    series: {
      type: 'line',
      color: accent,
      data: points.value.map(({ at, figures, isCurrent }) => ({
        value: [at, figures[figure] ?? '-'],
        symbol: isCurrent ? 'diamond' : 'circle',
        symbolSize: isCurrent ? 13 : 7,
        label: { show: isCurrent, color: text, formatter: () => t('compare.study.current') }
      }))
    }
  }
}

const charts = computed(() =>
  DRAWN[kind].map((figure) => ({
    title: t(`compare.figure.${figure}`),
    option: optionOf(figure),
    table: {
      headers: [t('compare.variation.title'), t(`compare.figure.${figure}`)],
      rows: points.value.map(({ name, figures }) => [name, figures[figure]])
    }
  }))
)
</script>

<template>
  <template v-if="study">
    <div class="row">
      <NButton :disabled="solver.busy" @click="studies.run({ kind })">{{ t(`compare.${kind}.run`) }}</NButton>
      <p class="muted grow">{{ t(kind === 'budget' ? 'compare.budget.unlimited' : 'compare.weights.text') }}</p>
    </div>
    <StudyTable :study="study" :problem="problem">
      <div v-if="points.length" class="columns">
        <ChartCard v-for="(chart, at) in charts" :key="at" :height="170" v-bind="chart" />
      </div>
    </StudyTable>
  </template>
  <EmptyState v-else :title="t(`compare.tabs.${kind}`)" :text="t(`compare.${kind}.text`)">
    <NButton type="primary" :disabled="solver.busy" @click="studies.run({ kind })">{{
      t(`compare.${kind}.run`)
    }}</NButton>
  </EmptyState>
</template>

<style scoped>
.columns {
  grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
}
</style>
