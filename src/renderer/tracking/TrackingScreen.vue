<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, onUnmounted, ref } from 'vue'
import { useRoute } from 'vue-router'
import EmptyState from '../components/EmptyState.vue'
import NoticeBar from '../components/NoticeBar.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import TabBar from '../components/TabBar.vue'
import UndoButton from '../components/UndoButton.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import LogTab from '../log/LogTab.vue'
import OfficerButton from '../log/OfficerButton.vue'
import { useLog } from '../log/store'
import ReportButton from '../orders/ReportButton.vue'
import SolveProgress from '../plan/SolveProgress.vue'
import AssumedNotice from './AssumedNotice.vue'
import BoardTab from './BoardTab.vue'
import BoundNotice from './BoundNotice.vue'
import DropOutDialog from './DropOutDialog.vue'
import { useReplanDue } from './due'
import GroupsTab from './GroupsTab.vue'
import { dropping } from './marking'
import PeopleTab from './PeopleTab.vue'
import ReplanDue from './ReplanDue.vue'
import ReplanForm from './ReplanForm.vue'
import { useReplanning } from './replanning'
import ReplanResult from './ReplanResult.vue'
import { trackRows } from './rows'
import SpareOffers from './SpareOffers.vue'
import { useTracking } from './store'
import { statusCounts } from './wording'

const TABS = ['board', 'people', 'groups', 'replan', 'log'] as const
/** A wall screen may be a second window, which has to learn of what is marked in the first. */
const REFRESH_MILLISECONDS = 30_000

const current = useIncident()
const tracking = useTracking()
const replanning = useReplanning()
const log = useLog()
const due = useReplanDue()
const loaded = ref(false)

const offered = TABS.filter((key) => key !== 'replan' || !tracking.readOnly)
const tabs = computed(() => offered.map((key) => ({ key, label: t(`tracking.list.tab.${key}`) })))
const wanted = useRoute().query.tab
const tab = ref(offered.find((key) => key === wanted) ?? 'board')

onMounted(async () => {
  await tracking.load()
  loaded.value = true
})

async function refresh(): Promise<void> {
  const { issue, changed } = tracking
  await tracking.load()
  if (tracking.issue?.id !== issue?.id || tracking.changed !== changed) await current.reload()
}
// A failed refresh leaves the board as it was, and the next one tries again.
const refresher = setInterval(() => tab.value === 'board' && refresh().catch(() => undefined), REFRESH_MILLISECONDS)
onUnmounted(() => clearInterval(refresher))

const all = computed(() => (current.problem ? trackRows(tracking.posts, current.problem) : []))
const lead = computed(() => {
  if (!loaded.value || !tracking.issue) return t('tracking.list.lead')
  const summary = tracking.readOnly ? 'tracking.list.closedSummary' : 'tracking.list.summary'
  return t(summary, { count: tracking.timed.length, parts: statusCounts(tracking.timed) })
})
</script>

<template>
  <ScreenFrame :title="t('shell.screen.track')" :lead>
    <template v-if="loaded && !tracking.readOnly" #actions>
      <OfficerButton />
      <UndoButton v-if="tracking.issue" :last="tracking.steps.at(-1)?.done" @click="tracking.undo().then(log.load)" />
    </template>
    <p v-if="!loaded" class="muted" role="status">{{ t('common.loading') }}</p>
    <template v-else>
      <NoticeBar v-if="tracking.readOnly">{{ t('incidents.isClosed') }}</NoticeBar>
      <template v-else>
        <SpareOffers />
        <ReplanDue v-if="due && tab !== 'replan'" :why="due" @open="tab = 'replan'" />
      </template>
      <TabBar v-model="tab" :label="t('shell.screen.track')" :tabs />
      <div class="stack snug grow" role="tabpanel" :aria-label="t(`tracking.list.tab.${tab}`)">
        <LogTab v-if="tab === 'log'" :read-only="tracking.readOnly"><ReportButton report="log" /></LogTab>
        <EmptyState
          v-else-if="!tracking.situation"
          :title="t('tracking.list.empty')"
          :text="t('tracking.list.emptyNext')"
        >
          <NButton type="primary" @click="$router.push({ name: 'orders' })">{{ t('tracking.list.toOrders') }}</NButton>
        </EmptyState>
        <BoardTab v-else-if="tab === 'board'" :situation="tracking.situation">
          <template v-if="!tracking.readOnly"
            ><ReportButton report="handover" /><ReportButton report="request" /></template
        ></BoardTab>
        <PeopleTab v-else-if="tab === 'people'" :all />
        <GroupsTab v-else-if="tab === 'groups'" />
        <template v-else>
          <ReplanForm />
          <AssumedNotice v-if="current.problem?.byClock" @check="tab = 'groups'" />
          <BoundNotice @taken="tracking.load" />
          <SolveProgress />
          <ReplanResult v-if="replanning.pending" :plan="replanning.pending" />
          <EmptyState v-else :title="due || t('tracking.due.none')" :text="t('tracking.form.next')" />
        </template>
      </div>
      <DropOutDialog v-if="dropping" v-bind="dropping" />
    </template>
  </ScreenFrame>
</template>
