<script setup lang="ts">
import { computed } from 'vue'
import type { Problem } from '@shared/model/problem'
import { setupWarnings } from '@shared/setup/warnings'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'

const { problem } = defineProps<{ problem: Problem; open: boolean }>()
const warnings = computed(() => setupWarnings(problem))
</script>

<template>
  <NoticeBar v-if="warnings.length" tone="warning">
    <details :open="open">
      <summary>{{ t('plan.warning.setup', { count: warnings.length }) }}</summary>
      <p v-for="(warning, at) in warnings" :key="at">{{ t(warning) }}</p>
    </details>
    <template #actions>
      <RouterLink :to="{ name: 'setup' }">{{ t('plan.warning.toSetup') }}</RouterLink>
    </template>
  </NoticeBar>
</template>

<style scoped>
p {
  margin-top: 4px;
}
</style>
