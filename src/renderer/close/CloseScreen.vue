<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, ref, shallowRef, watch } from 'vue'
import type { Review } from '@shared/api/tracking'
import { sumOf } from '@shared/records'
import { formatMoment } from '@shared/text/dates'
import { recordedOf } from '@shared/tracking/review'
import { stillOut } from '@shared/tracking/status'
import { call } from '../api'
import EmptyState from '../components/EmptyState.vue'
import NoticeBar from '../components/NoticeBar.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import TabBar from '../components/TabBar.vue'
import UndoButton from '../components/UndoButton.vue'
import { locale, t } from '../i18n'
import { useIncident } from '../incidents/store'
import { confirm } from '../shell/feedback'
import { useTracking } from '../tracking/store'
import { editableReview, forgetAdjustments, mistakeIn } from './review'
import ReviewGrid from './ReviewGrid.vue'
import StandDownList from './StandDownList.vue'
import StillOut from './StillOut.vue'

const current = useIncident()
const tracking = useTracking()
const incidentId = current.incident?.id ?? 0
const review = shallowRef<Review>()
const { items, adjust, approved } = editableReview(incidentId, review)
const closing = ref(false)
const stale = ref(true)
const tab = ref<'review' | 'call'>('review')
const closedAt = computed(() => current.incident?.closedAt)

// The review follows from the statuses, so it is drawn up again whenever they are read or changed.
watch([() => tracking.record, closedAt], async ([, closed], _, onStale) => {
  let overtaken = false
  onStale(() => (overtaken = true))
  stale.value = true
  const drawn = await call('tracking.review', { incidentId })
  if (overtaken) return
  review.value = drawn
  stale.value = false
  if (closed) forgetAdjustments(incidentId)
  if (!drawn.standDown) tab.value = 'review'
  else if (closed) tab.value = 'call'
})
onMounted(tracking.load)

const toCall = computed(() => review.value?.standDown ?? [])
/** Those that closing cancels have a notice of their own. */
const unmarked = computed(() => (review.value?.unmarked ?? 0) - sumOf(toCall.value, ({ orders }) => orders.length))
const tabs = computed(() => [
  { key: 'review' as const, label: t('tracking.closing.review') },
  { key: 'call' as const, label: t('desk.standDown.tab', { count: toCall.value.length }) }
])
const standDownText = computed(() =>
  toCall.value.length ? t(`desk.standDown.${closedAt.value ? 'after' : 'before'}`, { count: toCall.value.length }) : ''
)
const out = computed(() => (closedAt.value ? [] : stillOut(tracking.posts)))
const mistakes = computed(() => items.value.filter((item) => mistakeIn(item, review.value?.today ?? '')).length)
const doubts = computed(() => items.value.filter(({ doubt, exclusion }) => doubt && !exclusion).length)
const excluded = computed(() => items.value.filter(({ exclusion }) => exclusion).length)

const written = computed(() => {
  const { people, lessons, deployments } = recordedOf(items.value)
  if (people === 0) return t('tracking.closing.nothing')
  return t('tracking.closing.entries', {
    lessons: t('tracking.closing.lessons', { count: lessons }),
    deployments: t('tracking.closing.deployments', { count: deployments }),
    people: t('common.people', { count: people })
  })
})
const lead = computed(() =>
  review.value && !closedAt.value && !out.value.length
    ? t('tracking.closing.lead', { written: written.value })
    : undefined
)

async function close(): Promise<void> {
  const text = `${t('tracking.closing.confirmText', { written: written.value })} ${standDownText.value}`.trim()
  // What is approved is what was on the screen when the question was put.
  const request = review.value && { incidentId, basis: review.value.basis, items: approved() }
  if (
    !request ||
    !(await confirm({ title: t('tracking.closing.confirmTitle'), text, action: t('tracking.closing.confirmAction') }))
  )
    return
  closing.value = true
  try {
    await call('tracking.close', request)
  } finally {
    // After a refusal too: the statuses may have changed, or another window may have closed the incident.
    await Promise.all([tracking.load(), current.reload()])
    closing.value = false
  }
}
</script>

<template>
  <ScreenFrame :title="t('shell.screen.close')" :lead>
    <template v-if="review && !closedAt" #actions>
      <UndoButton v-if="tracking.steps.length" :last="tracking.steps.at(-1)?.done" @click="tracking.undo()" />
      <NButton type="primary" :disabled="mistakes > 0 || out.length > 0 || closing || stale" @click="close">{{
        t('tracking.closing.action')
      }}</NButton>
    </template>
    <p v-if="!review" class="muted" role="status">{{ t('common.loading') }}</p>
    <StillOut v-else-if="out.length" :posts="out" />
    <template v-else>
      <NoticeBar
        v-if="closedAt"
        tone="good"
        :action="t('tracking.closing.toRoster')"
        @act="$router.push({ name: 'roster' })"
      >
        {{
          t('tracking.closing.closed', {
            when: formatMoment(closedAt, locale, 'full', current.incident?.schedule.timeZone),
            written
          })
        }}
      </NoticeBar>
      <template v-if="toCall.length">
        <NoticeBar tone="warning">{{ standDownText }}</NoticeBar>
        <TabBar v-model="tab" :label="t('shell.screen.close')" :tabs />
      </template>
      <StandDownList v-if="tab === 'call'" :people="toCall" :closed="Boolean(closedAt)" />
      <template v-else>
        <NoticeBar v-if="!current.incident?.fromRoster">{{ t('tracking.closing.invented') }}</NoticeBar>
        <NoticeBar v-else-if="excluded">{{ t('tracking.closing.excluded', { count: excluded }) }}</NoticeBar>
        <template v-if="!closedAt && current.incident?.fromRoster">
          <NoticeBar v-if="mistakes" tone="trouble">{{
            t('tracking.closing.mistakes', { count: mistakes })
          }}</NoticeBar>
          <NoticeBar v-else-if="doubts" tone="warning"
            >{{ t('tracking.closing.doubts', { count: doubts }) }} {{ t('desk.onlySeen') }}</NoticeBar
          >
          <NoticeBar
            v-if="unmarked > 0 && items.length"
            tone="warning"
            :action="t('tracking.closing.toTrack')"
            @act="$router.push({ name: 'track' })"
          >
            {{ t('tracking.closing.unmarked', { count: unmarked }) }}
          </NoticeBar>
        </template>
        <ReviewGrid v-if="items.length" :review :items :read-only="Boolean(closedAt)" @adjust="adjust" />
        <EmptyState v-else-if="!closedAt" :title="t('tracking.closing.empty')" :text="t('tracking.closing.emptyNext')">
          <NButton @click="$router.push({ name: 'track' })">{{ t('tracking.closing.toTrack') }}</NButton>
        </EmptyState>
      </template>
    </template>
  </ScreenFrame>
</template>
