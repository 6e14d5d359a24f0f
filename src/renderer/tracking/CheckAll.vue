<script setup lang="ts">
import { computed } from 'vue'
import { isNews } from '@shared/tracking/check-in'
import { isActive, type Duty } from '@shared/tracking/duty'
import { t } from '../i18n'
import { onFirstClick } from './steady-click'

// Offers to check a whole shift or site in or out, as far as there is anyone to check.
const { posts = [] } = defineProps<{ posts?: readonly Duty[]; place: string }>()
const emit = defineEmits<{ check: [status: 'onSite' | 'released'] }>()

const offered = computed(() => [
  ...(posts.some((post) => isActive(post) && !post.held && isNews(post, 'onSite')) ? (['onSite'] as const) : []),
  ...(posts.some(({ status }) => status === 'onSite') ? (['released'] as const) : [])
])
</script>

<template>
  <span class="all">
    <button
      v-for="status in offered"
      :key="status"
      type="button"
      class="link"
      :aria-label="t('desk.all.named', { action: t(`desk.all.${status}`), place })"
      @click="onFirstClick($event, () => emit('check', status))"
    >
      {{ t(`desk.all.${status}`) }}
    </button>
  </span>
</template>

<style scoped>
.all {
  display: flex;
  flex-wrap: wrap;
  column-gap: 1em;
  font-size: 0.9em;
  font-weight: 400;
  white-space: nowrap;
}
</style>
