<script setup lang="ts">
import { computed } from 'vue'
import { peopleAffected } from '@shared/orders/differences'
import { postingsOf, postKey } from '@shared/orders/order'
import type { Duty } from '@shared/tracking/duty'
import { useNow } from '../clock'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import AmendmentWarnings from '../tracking/AmendmentWarnings.vue'
import { changesOf } from './printouts/amendments'
import { currentOrders, type Edition } from './printouts/edition'
import { timeOf } from './printouts/wording'

const { edition, posts } = defineProps<{ edition: Edition; posts: readonly Duty[] }>()
const now = useNow()

const isAmendment = computed(() => edition.headings.length > 1)
/** Under the clock, a draft that is too late cannot be issued at all, so there is nothing to warn of. */
const underDayTiming = computed(() => !edition.overview.now)
const changes = computed(() => changesOf(edition, undefined))

const droppedOut = computed(() => {
  const leavers = new Set(posts.filter(({ leaves }) => leaves).map(({ rescuer }) => rescuer))
  const kept = new Set(posts.filter(({ inForce, status }) => inForce && status !== 'droppedOut').map(postKey))
  const drafted = postingsOf(currentOrders(edition).filter(({ underway }) => !underway))
  return peopleAffected(drafted.filter((post) => leavers.has(post.rescuer) && !kept.has(postKey(post))))
})

/** Training begins with its scenario, so the first orders are late as soon as a scenario has begun. */
const begunAt = computed(() => edition.orders.find(({ period }) => Date.parse(period.start) < now.value)?.period.start)
</script>

<template>
  <template v-if="isAmendment">
    <NoticeBar v-if="droppedOut" tone="trouble">{{ t('orders.sendsDropOuts', { count: droppedOut }) }}</NoticeBar>
    <AmendmentWarnings v-if="underDayTiming" :changes :posts />
  </template>
  <NoticeBar v-else-if="underDayTiming && begunAt" tone="warning">
    {{ t('orders.startIsPast', { start: timeOf(begunAt, 'full') }) }}
    <template #actions>
      <RouterLink :to="{ name: 'setup' }">{{ t('plan.warning.toSetup') }}</RouterLink>
    </template>
  </NoticeBar>
</template>
