<script setup lang="ts">
import { computed } from 'vue'
import type { Totals } from '@shared/model/plan'
import { formatGap } from '@shared/reports/gap'
import { formatMoment } from '@shared/text/dates'
import { formatFixed, formatNumber } from '@shared/text/format'
import type { MessageKey } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { locale, t } from '../../i18n'
import { toPercent } from '../percent'
import type { ShownPlan } from '../shown-plan'
import { usePlans } from '../store'

const MEASURES = ['filled', 'responsePenalty', 'vacancyPenalty', 'utility', 'cost', 'trainingHours'] as const

const { shown } = defineProps<{ shown: ShownPlan }>()
const plans = usePlans()

type Fact = [MessageKey, string | number | false | null | undefined]
const given = (facts: Fact[]): Fact[] =>
  facts.filter(([, value]) => typeof value === 'string' || typeof value === 'number')

const score = computed(() => {
  const { bound, gap, settings } = shown.plan
  return given([
    ['plan.measure.fitness', formatFixed(shown.verdict.fitness, 6)],
    ['plan.measure.bound', bound === null ? t('common.none') : formatFixed(bound, 6)],
    ['plan.measure.gap', gap !== null && formatGap(gap)],
    [
      'plan.details.weights',
      [settings.weights.penalty, settings.weights.utility]
        .map((weight) => formatNumber(weight, 6))
        .join(t('common.listSeparator'))
    ],
    ['plan.settings.budget', settings.budget ?? t('common.noLimit')],
    ['plan.settings.perTask', settings.minimumPerTask ? toPercent(settings.minimumPerTask) : t('common.none')],
    ['plan.settings.minimum', settings.minimumCoverage ? toPercent(settings.minimumCoverage) : t('common.none')]
  ])
})

const making = computed(() => {
  const { algorithm, ending, seconds, createdAt, parentId, options } = shown.plan
  const swarm = algorithm === 'pso'
  return given([
    ['plan.settings.algorithm', t(`common.algorithm.${algorithm}`)],
    ['plan.details.ending', ending !== 'edited' && t(`plan.ending.${ending}`)],
    ['plan.measure.seconds', ending !== 'edited' && seconds],
    ['plan.details.createdAt', formatMoment(createdAt, locale.value, 'full', shown.clock.timeZone)],
    ['plan.details.parent', plans.summaries.find(({ id }) => id === parentId)?.name],
    ['plan.options.gap', algorithm === 'exact' && options && String(toPercent(options.gap))],
    ['plan.options.timeLimit', options?.timeLimitSeconds],
    ['plan.options.seed', swarm && String(options?.seed)],
    ['plan.options.particles', swarm && (options?.particles ?? t('plan.options.automatic'))],
    ['plan.options.iterations', swarm && (options?.iterations ?? t('plan.options.automatic'))]
  ])
})

const panels = computed(() => [
  { title: t('plan.details.score'), facts: score.value, note: t('plan.details.explained') },
  { title: t('plan.details.made'), facts: making.value, note: '' }
])

const totals = computed((): [string, Totals][] => [
  ...shown.problem.case.scenarios.map((scenario, at): [string, Totals] => [
    nameOf(scenario),
    shown.verdict.scenarios[at]
  ]),
  [t('common.total'), shown.verdict.totals]
])
</script>

<template>
  <div class="columns">
    <section v-for="{ title, facts, note } in panels" :key="title" class="card">
      <h2>{{ title }}</h2>
      <dl>
        <template v-for="[name, value] in facts" :key="name">
          <dt class="muted">{{ t(name) }}</dt>
          <dd>{{ typeof value === 'number' ? formatNumber(value) : value }}</dd>
        </template>
      </dl>
      <p v-if="note" class="small muted">{{ note }}</p>
    </section>
  </div>
  <section class="card">
    <table class="table" :aria-label="t('plan.details.byScenario')">
      <thead>
        <tr>
          <th scope="col">{{ t('common.scenario') }}</th>
          <th v-for="measure in MEASURES" :key="measure" scope="col" class="number">
            {{ t(`plan.measure.${measure}`) }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="([name, figures], at) in totals" :key="at">
          <th scope="row">{{ name }}</th>
          <td v-for="measure in MEASURES" :key="measure" class="number">
            {{ measure === 'filled' ? t('plan.coverage.ratio', { ...figures }) : formatFixed(figures[measure]) }}
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="shown.problem.facts.length" class="small muted">{{ t('plan.details.openPostsOnly') }}</p>
  </section>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 2px 20px;
  margin: 6px 0;
}
</style>
