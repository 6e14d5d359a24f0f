<script setup lang="ts">
import { computed } from 'vue'
import { peopleAffected } from '@shared/orders/differences'
import { planningMoment } from '@shared/setup/planning-time'
import { someOf } from '@shared/text/message'
import { begunPosts } from '@shared/tracking/facts'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { useReplanning } from './replanning'
import { useTracking } from './store'
import { timeText } from './wording'

// Says whom a replan takes to be under way on the strength of their printed times alone.
defineEmits<{ check: [] }>()
const current = useIncident()
const tracking = useTracking()
const replanning = useReplanning()

const words = computed(() => {
  const theCase = current.incident?.case
  if (!theCase) return undefined
  const assumed = begunPosts(theCase, tracking.record, tracking.now, replanning.keepTrainees).filter(
    ({ seen, left }) => seen === 'ordered' && left === undefined
  )
  const numbers = [...new Set(assumed.map(({ order }) => order.number))].sort((a, b) => a - b)
  const time = timeText(planningMoment(theCase.schedule, tracking.now))
  return assumed.length ? { count: peopleAffected(assumed), orders: someOf(numbers.map(String)), time } : undefined
})
</script>

<template>
  <NoticeBar v-if="words" :action="t('tracking.form.check')" @act="$emit('check')">
    {{ t('tracking.form.assumed', words) }}
  </NoticeBar>
</template>
