<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { formatGap } from '@shared/reports/gap'
import { useNow } from '../clock'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { useSolver } from './solver'

// Shows nothing while the solver is free, so a screen that can start a solve simply includes it.
const solver = useSolver()
const current = useIncident()

const now = useNow(500)

const view = computed(() => {
  if (!solver.status) return undefined
  const { incidentId, purpose, algorithm, step, steps, stage, startedAt, best, gap, done } = solver.status
  const doing = t(`plans.progress.${purpose === 'whatIf' ? purpose : stage}`, {
    algorithm: t(`common.algorithm.${algorithm}`)
  })
  let found = t('plans.progress.nothingYet')
  if (best)
    found =
      gap === null ? t('plans.progress.best', best) : t('plans.progress.bestWithGap', { ...best, gap: formatGap(gap) })
  return {
    doing: steps > 1 ? t('plans.progress.step', { doing, step, steps }) : doing,
    details: [
      ...(incidentId === current.incident?.id ? [] : [t('plans.progress.elsewhere')]),
      found,
      ...(best && purpose === 'plan' && stage === 'searching' ? [t('plans.progress.stopKeeps')] : [])
    ].join(' '),
    seconds: Math.max(0, Math.floor((now.value - startedAt) / 1000)),
    share: steps > 1 ? (step - 1 + (done ?? 0)) / steps : done
  }
})
</script>

<template>
  <section v-if="view" class="card row" :aria-label="t('plans.progress.label')">
    <div class="grow">
      <h2 role="status">{{ view.doing }}</h2>
      <p class="muted">{{ view.details }}</p>
    </div>
    <progress v-if="view.share === null" :aria-label="t('plans.progress.label')" />
    <progress v-else :value="view.share" :aria-label="t('plans.progress.label')" />
    <span class="muted seconds">{{ t('common.seconds', { count: view.seconds }) }}</span>
    <NButton @click="solver.stop">{{ t('plans.progress.stop') }}</NButton>
  </section>
</template>

<style scoped>
section {
  padding-block: 8px;
  border-color: var(--accent);
}
.seconds {
  min-width: 48px;
}
</style>
