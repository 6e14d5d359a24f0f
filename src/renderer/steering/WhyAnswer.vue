<script setup lang="ts">
import { standingOf } from './explain'
import type { Message } from '@shared/text/message'
import { t } from '../i18n'
import { usePlans } from '../plan/store'

defineProps<{ question: string; answer: readonly Message[] }>()
const plans = usePlans()
</script>

<template>
  <section class="answer" :aria-label="question">
    <h3>{{ question }}</h3>
    <p v-for="(line, at) in answer" :key="at">{{ t(line) }}</p>
    <p v-if="plans.plan" class="muted small">{{ t(standingOf(plans.plan)) }}</p>
  </section>
</template>

<style scoped>
.answer {
  display: grid;
  gap: 2px;
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--raised);
}
</style>
