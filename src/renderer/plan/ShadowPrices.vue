<script setup lang="ts">
import { computed } from 'vue'
import { shadowPrices } from './reports/shadow-prices'
import { t } from '../i18n'
import { usePlans } from './store'

const plans = usePlans()

const lines = computed(() => {
  const { plan, problem, verdict } = plans
  // A replan's prices also count the cost of changing orders, and an unfinished search has not settled its own.
  if (!plan?.prices || plan.parentId !== null || plan.ending !== 'finished' || !problem || !verdict) return []
  return shadowPrices(problem, verdict, plan.prices)
})
</script>

<template>
  <section v-if="lines.length" class="card" :aria-label="t('plan.prices.title')">
    <h2>{{ t('plan.prices.title') }}</h2>
    <ul>
      <li v-for="(line, at) in lines" :key="at">{{ t(line) }}</li>
    </ul>
    <p class="small muted">{{ t('plan.prices.note') }}</p>
  </section>
</template>

<style scoped>
ul {
  margin: 4px 0;
  padding-left: 20px;
  overflow-wrap: anywhere;
}
</style>
