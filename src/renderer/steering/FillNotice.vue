<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { FILLABLE_RULE } from '@shared/model/check'
import { membersOf, moverOf } from '@shared/model/crews'
import { labelOf } from '@shared/model/problem'
import { known } from '@shared/records'
import { postName } from './describe'
import { fillsFor } from './fill'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import { usePlans } from '../plan/store'
import { useSteering } from './store'

const plans = usePlans()
const steering = useSteering()

const offer = computed(() => {
  const { board } = steering
  if (!board || !plans.verdict?.violations.some(({ rule }) => rule === FILLABLE_RULE)) return undefined
  const add = fillsFor(board, steering.takenOff)
  if (add.length === 0) return undefined
  const { problem } = board
  const first = known(problem.rescuers, add[0].rescuer)
  const mover = known(problem.tasks, add[0].task).roles ? moverOf(problem, first) : first
  const absent = membersOf(mover).flatMap(({ id, unavailableIn }) =>
    [...problem.scenarios.keys()]
      .filter((scenario) => !unavailableIn?.includes(scenario))
      .map((scenario) => ({ rescuer: id, scenario }))
  )
  return {
    add,
    absent,
    words: { count: add.length, rescuer: labelOf(mover), post: postName(problem, add[0]) }
  }
})
</script>

<template>
  <NoticeBar v-if="offer" tone="warning">
    {{ t(offer.add.length === 1 ? 'steering.fill.one' : 'steering.fill.many', offer.words) }}
    <template v-if="!steering.readOnly" #actions>
      <NButton size="small" @click="steering.apply({ add: offer.add }, t('steering.fill.done', offer.words))">
        {{ t('steering.fill.action', offer.words) }}
      </NButton>
      <NButton
        v-if="offer.add.length === 1"
        size="small"
        @click="steering.apply({ absent: offer.absent }, t('steering.fill.stoodDown', offer.words))"
      >
        {{ t('steering.fill.standDown') }}
      </NButton>
    </template>
  </NoticeBar>
</template>
