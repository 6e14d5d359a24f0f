<script setup lang="ts">
import { computed } from 'vue'
import type { Duty } from '@shared/tracking/duty'
import { STATUSES, type Status } from '@shared/tracking/status'
import { t } from '../i18n'
import { markPosts } from './marking'
import { useTracking } from './store'
import { isAssumed, isBack, statusText } from './wording'

// Shows and sets the status of one post, or of a whole group but its drop-outs.
const props = defineProps<{ posts: readonly Duty[] }>()
const tracking = useTracking()

const assumed = computed(() => props.posts.find(isAssumed))
const shown = computed(() => {
  const statuses = new Set(props.posts.map(({ status }) => status))
  if (statuses.size > 1) statuses.delete('droppedOut')
  if (statuses.size > 1) return 'mixed'
  if (props.posts.every(isBack)) return 'back'
  // An assumed status is a choice of its own, so that choosing the plain one confirms it.
  return assumed.value ? 'assumed' : [...statuses][0]
})
const offered = computed(() => STATUSES.filter((status) => status !== 'droppedOut' || props.posts[0].inForce))

// Arrow keys change a closed list at once. Marking each status on the way would have someone serve before dropping
// out, so a choice made by stepping waits for Enter, or for the focus to leave.
let stepping = false
let waiting = false

async function commit(event: Event): Promise<void> {
  const select = event.target as HTMLSelectElement
  waiting = false
  if (select.value === shown.value) return
  // The status that results may not be the one chosen: someone released who drops out stays released.
  await markPosts(props.posts, select.value as Status).finally(() => (select.value = shown.value))
}

function onKeyDown(event: KeyboardEvent): Promise<void> | undefined {
  stepping = !event.altKey && ![' ', 'Enter', 'F4', 'Tab'].includes(event.key)
  if (event.key === 'Escape') (event.target as HTMLSelectElement).value = shown.value
  if (event.key !== 'Enter' || !waiting) return undefined
  event.preventDefault()
  return commit(event)
}

function onChange(event: Event): Promise<void> | undefined {
  waiting = stepping
  return waiting ? undefined : commit(event)
}
</script>

<template>
  <select
    class="control in-row"
    :value="shown"
    :disabled="tracking.readOnly || shown === 'droppedOut'"
    @keydown="onKeyDown"
    @keyup="stepping = false"
    @change="onChange"
    @blur="waiting && commit($event)"
  >
    <option v-if="shown === 'mixed'" value="mixed" disabled>{{ t('tracking.list.mixed') }}</option>
    <option v-else-if="shown === 'back'" value="back" disabled>{{ t('tracking.status.back') }}</option>
    <option v-else-if="assumed" value="assumed" disabled>{{ statusText(assumed) }}</option>
    <option v-for="status in offered" :key="status" :value="status">{{ t(`tracking.status.${status}`) }}</option>
  </select>
</template>
