<script setup lang="ts">
import { reactive, ref } from 'vue'
import { labelOf } from '@shared/model/problem'
import { hasReached, STAGES, type Status } from '@shared/tracking/status'
import { statusTime, type Duty } from '@shared/tracking/duty'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import { t } from '../i18n'
import MomentField from './MomentField.vue'
import { useTracking } from './store'

const { post } = defineProps<{ post: Duty }>()
const emit = defineEmits<{ close: [] }>()
const tracking = useTracking()

const dropped = post.status === 'droppedOut'
const reached = STAGES.filter((stage) => stage !== 'ordered' && hasReached(post, stage))
const statuses: (Status | 'back')[] = [
  ...reached.filter(
    (stage) => stage !== 'inTraining' || post.member.lessons.length || post.times.inTraining || post.stage === stage
  ),
  ...(dropped ? (['droppedOut'] as const) : []),
  ...(post.back ? (['back'] as const) : [])
]
const recorded: Partial<Record<Status | 'back', number>> = {
  ...post.times,
  back: post.back,
  droppedOut: dropped ? post.left : undefined
}
const times = reactive({ ...recorded, ...(post.assumed && !dropped && { [post.stage]: statusTime(post) }) })
const group = tracking.timed.filter(({ order, status }) => order === post.order && status === post.status)
const wholeGroup = ref(false)

async function save(): Promise<void> {
  const given = statuses.filter((status) => times[status] && (wholeGroup.value || times[status] !== recorded[status]))
  const changed = Object.fromEntries(given.map((status) => [status, times[status]]))
  if (given.length) await tracking.correctTimes(wholeGroup.value ? group : [post], changed)
  emit('close')
}
</script>

<template>
  <FormDialog :title="t('tracking.time.of', { name: labelOf(post.member) })" @close="emit('close')" @submit="save">
    <p class="muted">{{ t('tracking.time.hint') }}</p>
    <FormField v-for="status in statuses" :key="status" :label="t(`tracking.time.field.${status}`)">
      <MomentField v-model="times[status]" />
    </FormField>
    <label v-if="group.length > 1" class="choice">
      <input v-model="wholeGroup" type="checkbox" />
      {{ t('tracking.time.wholeGroup', { count: group.length, order: String(post.order.number) }) }}
    </label>
  </FormDialog>
</template>
