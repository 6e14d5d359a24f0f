<script setup lang="ts">
import { computed } from 'vue'
import { STATUSES, type Status, type TrackedPost } from '@shared/tracking/status'
import { t } from '../i18n'
import { markPosts } from './marking'
import { useTracking } from './store'

// Shows and sets the status of one post, or of a whole group but its drop-outs.
const props = defineProps<{ posts: readonly TrackedPost[] }>()
const tracking = useTracking()

const shown = computed(() => {
  const statuses = new Set(props.posts.map(({ status }) => status))
  if (statuses.size > 1) statuses.delete('droppedOut')
  return statuses.size === 1 ? [...statuses][0] : 'mixed'
})
const offered = computed(() => STATUSES.filter((status) => status !== 'droppedOut' || props.posts[0].inForce))

async function onChange(event: Event): Promise<void> {
  const select = event.target as HTMLSelectElement
  // The status that results may not be the one chosen: someone released who drops out stays released.
  await markPosts(props.posts, select.value as Status).finally(() => (select.value = shown.value))
}
</script>

<template>
  <select class="control" :value="shown" :disabled="tracking.readOnly || shown === 'droppedOut'" @change="onChange">
    <option v-if="shown === 'mixed'" value="mixed" disabled>{{ t('replan.track.mixed') }}</option>
    <option v-for="status in offered" :key="status" :value="status">{{ t(`replan.status.${status}`) }}</option>
  </select>
</template>

<style scoped>
select.control {
  width: 100%;
  height: 26px;
}
</style>
