<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, shallowRef } from 'vue'
import { isDay } from '@shared/text/day'
import { someOf } from '@shared/text/message'
import type { Duty } from '@shared/tracking/duty'
import { DROP_REASONS, type DropReason } from '@shared/tracking/events'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import { t } from '../i18n'
import { incidentDay, rosterPeopleIn, startAbsences } from './absences'
import { markingTime } from './marking'
import { useTracking } from './store'
import { namesIn } from './wording'

const { posts, done } = defineProps<{ posts: readonly Duty[]; done: (marked: boolean) => void }>()
const tracking = useTracking()
const names = namesIn(posts)
const reason = ref<DropReason>()
const saving = ref(false)

const inRoster = shallowRef<string[]>([])
onMounted(async () => (inRoster.value = await rosterPeopleIn(posts)))
const today = incidentDay(tracking.now)
const wantsAbsence = ref(false)
const until = ref('')
const offersAbsence = computed(
  () => inRoster.value.length > 0 && (reason.value === 'injured' || reason.value === 'ill')
)
const startsAbsence = computed(() => offersAbsence.value && wantsAbsence.value)
const badDay = computed(
  () => startsAbsence.value && until.value !== '' && !(isDay(until.value) && until.value >= today)
)

async function save(): Promise<void> {
  if (!reason.value || badDay.value || saving.value) return
  saving.value = true
  try {
    await tracking.mark(posts, 'droppedOut', { at: markingTime.value, reason: reason.value })
    if (startsAbsence.value) await startAbsences(inRoster.value, reason.value, today, until.value)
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
    :disabled="!reason || badDay || saving"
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
    <label v-if="offersAbsence" class="choice">
      <input v-model="wantsAbsence" type="checkbox" />
      {{
        inRoster.length < names.length
          ? t('desk.drop.absenceOfSome', { count: inRoster.length })
          : t('desk.drop.absence')
      }}
    </label>
    <FormField
      v-if="startsAbsence"
      :label="t('desk.drop.until')"
      :hint="t('desk.drop.untilHint')"
      :mistake="badDay ? t('desk.drop.untilMistake') : undefined"
    >
      <input v-model="until" type="date" class="control" :min="today" />
    </FormField>
  </FormDialog>
</template>
