<script setup lang="ts">
import { onUnmounted, ref } from 'vue'
import { someOf } from '@shared/text/message'
import type { Duty } from '@shared/tracking/duty'
import { DROP_REASONS, type DropReason } from '@shared/tracking/events'
import FormDialog from '../components/FormDialog.vue'
import { t } from '../i18n'
import { markingTime } from './marking'
import { useTracking } from './store'
import { namesIn } from './wording'

const { posts, done } = defineProps<{ posts: readonly Duty[]; done: (marked: boolean) => void }>()
const tracking = useTracking()
const names = namesIn(posts)
const reason = ref<DropReason>()
const saving = ref(false)

async function save(): Promise<void> {
  if (!reason.value || saving.value) return
  saving.value = true
  try {
    await tracking.mark(posts, 'droppedOut', { at: markingTime.value, reason: reason.value })
    done(true)
  } finally {
    saving.value = false
  }
}
// Leaving the screen is a no.
onUnmounted(() => done(false))
</script>

<template>
  <FormDialog
    :title="
      names.length > 1
        ? t('desk.drop.titleOfSeveral', { count: names.length })
        : t('desk.drop.title', { name: names[0] })
    "
    :action="t('tracking.list.dropAction')"
    :disabled="!reason || saving"
    @close="done(false)"
    @submit="save"
  >
    <p v-if="names.length > 1">{{ t('desk.drop.people', { people: someOf(names) }) }}</p>
    <div class="stack snug" role="radiogroup" :aria-label="t('desk.drop.reason')">
      <label v-for="each in DROP_REASONS" :key="each" class="choice">
        <input v-model="reason" type="radio" name="drop-reason" :value="each" />{{ t(`duty.reason.${each}`) }}
      </label>
    </div>
    <p class="muted">{{ t('tracking.list.dropText') }}</p>
  </FormDialog>
</template>
