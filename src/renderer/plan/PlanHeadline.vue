<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { formatGap, isClosed, NEAR, SETTLED_GAP } from '@shared/reports/gap'
import { headlineFacts, headlineOf } from '@shared/reports/headline'
import { formatMoment } from '@shared/text/dates'
import { formatNumber } from '@shared/text/format'
import { locale, t } from '../i18n'
import type { ShownPlan } from './shown-plan'

const { shown } = defineProps<{ shown: ShownPlan; canSearchOn: boolean }>()
defineEmits<{ searchOn: [] }>()

const facts = computed(() => headlineFacts(shown.problem, shown.verdict, shown.clock))

const notes = computed(() => {
  const { sent, idle, held, lastArrival } = facts.value
  const { timeZone } = shown.clock
  const { problem, verdict } = shown
  const budget = problem.budget === Infinity ? null : problem.budget
  const crews = new Set(verdict.moves.flatMap(({ crew }) => crew ?? [])).size
  const cost = formatNumber(verdict.totals.cost)
  return [
    ...(problem.byClock
      ? [t('plan.headline.from', { time: formatMoment(problem.now, locale.value, 'short', timeZone) })]
      : []),
    t('plan.headline.people', { sent, idle }),
    ...(held ? [t('plan.headline.held', { count: held })] : []),
    ...(crews
      ? [
          t('plan.headline.crews', {
            count: crews,
            spares: t('plan.headline.spares', { count: new Set(verdict.spares.map(({ rescuer }) => rescuer)).size })
          })
        ]
      : []),
    budget === null ? t('plan.headline.cost', { cost }) : t('plan.headline.costOfBudget', { cost, budget }),
    ...(lastArrival === null
      ? []
      : [t('plan.headline.lastArrival', { time: formatMoment(lastArrival, locale.value, 'short', timeZone) })]),
    t('plan.headline.zone', { zone: timeZone })
  ]
})

const proof = computed(() => {
  const { gap, ending } = shown.plan
  if (gap === null) return { text: t('plan.proof.none'), tone: '' }
  const text = isClosed(gap) ? t('plan.proof.best') : t('plan.proof.within', { gap: formatGap(gap) })
  return { text, tone: gap <= (ending === 'settled' ? SETTLED_GAP : NEAR) ? 'good' : 'warning' }
})
</script>

<template>
  <section :aria-label="t('plan.headline.label')">
    <h2>{{ t(headlineOf(shown.problem, facts, shown.clock.timeZone, locale)) }}</h2>
    <p>
      <span class="badge" :class="proof.tone">{{ proof.text }}</span>
      <span
        v-if="shown.plan.ending !== 'finished'"
        class="badge"
        :class="{ warning: !['edited', 'settled'].includes(shown.plan.ending) }"
        >{{ t(`plan.ending.${shown.plan.ending}`) }}</span
      >
      <NButton
        v-if="canSearchOn && shown.plan.ending === 'settled'"
        class="search-on"
        size="tiny"
        :title="t('plan.searchOnHint')"
        @click="$emit('searchOn')"
        >{{ t('plan.searchOn') }}</NButton
      >
      <span v-for="(note, at) in notes" :key="at" class="muted note">{{ note }}</span>
    </p>
  </section>
</template>

<style scoped>
h2 {
  margin-bottom: 2px;
  font-size: 18px;
}
.badge,
.search-on {
  margin-right: 8px;
}
.note {
  display: inline-block;
}
.note:not(:last-child)::after {
  margin-inline: 5px;
  content: '·';
}
</style>
