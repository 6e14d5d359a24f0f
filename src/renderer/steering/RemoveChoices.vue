<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import type { Rescuer } from '@shared/model/case'
import type { Post } from '@shared/model/posts'
import { labelOf } from '@shared/model/problem'
import type { Board } from '@shared/steering/board'
import { postName } from './describe'
import { judgeEdit } from '@shared/steering/judge'
import { removalsOf } from './options'
import { editFor } from './trial'
import type { MessageKey } from '@shared/text/message'
import { t } from '../i18n'
import { useSteering } from './store'

const { board, rescuer, post } = defineProps<{ board: Board; rescuer: Rescuer; post: Post }>()
const emit = defineEmits<{ applied: [] }>()
const steering = useSteering()

const removals = computed(() =>
  removalsOf(board, rescuer, post).map((tour) => {
    const edit = editFor(board, [tour])
    const posts = edit.remove.map((placement) => postName(board.problem, placement))
    const words = { rescuer: labelOf(rescuer), posts, count: posts.length }
    const outcome: MessageKey = rescuer.crew
      ? 'steering.crew.staysWithCrew'
      : `steering.remove.${tour.posts.length ? 'keepsRest' : 'idle'}`
    return { edit, words, outcome, reasons: judgeEdit(board, edit).reasons.slice(0, 2) }
  })
)

async function remove({ edit, words }: (typeof removals.value)[number]): Promise<void> {
  await steering.apply(edit, t('steering.done.removed', words))
  emit('applied')
}
</script>

<template>
  <div v-for="(removal, at) in removals" :key="at" class="card row">
    <div class="grow">
      <p>{{ t('steering.remove.leaves', removal.words) }}</p>
      <p v-for="(reason, n) in removal.reasons" :key="n" class="small trouble">{{ t(reason) }}</p>
      <p v-if="removal.reasons.length === 0" class="small muted">
        {{ t(removal.outcome, removal.words) }}
      </p>
    </div>
    <NButton :disabled="removal.reasons.length > 0" @click="remove(removal)">{{
      t('steering.remove.action', removal.words)
    }}</NButton>
  </div>
</template>
