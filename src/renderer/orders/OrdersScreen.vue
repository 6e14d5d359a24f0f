<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { EXPORT_FORMATS, type ExportFormat, type Issue } from '@shared/api/orders'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import EmptyState from '../components/EmptyState.vue'
import NoticeBar from '../components/NoticeBar.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import TabBar from '../components/TabBar.vue'
import { announceSaved } from '../files'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import PlanPicker from '../plan/PlanPicker.vue'
import { usePlans } from '../plan/store'
import { notify } from '../shell/feedback'
import { REPLAN_ROUTE, useReplanDue } from '../tracking/due'
import ReplanDue from '../tracking/ReplanDue.vue'
import DraftNotice from './DraftNotice.vue'
import DraftWarnings from './DraftWarnings.vue'
import EditionView from './EditionView.vue'
import { useOrders } from './store'
import { issueName, timeOf } from './printouts/wording'

const TONES = { inForce: 'good', superseded: 'warning', closed: 'info' } as const

const current = useIncident()
const plans = usePlans()
const { issued, tabKeys, tab, pastIssueId, issue, edition, draftingDone, leaders, chooseLeader, reload } = useOrders()

/** The last orders of a closed incident are no longer in force. */
const stateOf = <Key extends string>(key: Key): Key | 'closed' =>
  key === 'inForce' && current.incident?.closedAt ? 'closed' : key
const tabs = computed(() => tabKeys.value.map((key) => ({ key, label: t(`orders.tab.${stateOf(key)}`) })))
const state = computed(() => stateOf(tab.value === 'superseded' ? 'superseded' : 'inForce'))
const pastIssues = computed(() =>
  (issued.value?.issues ?? []).slice(0, -1).map(({ id, number }) => ({ value: id, label: issueName(number) }))
)
const shownPlanId = computed(() => issue.value?.planId ?? plans.plan?.id)
const due = useReplanDue()

function describe({ number, issuedAt, planName, approvedBy }: Issue): string {
  return t('orders.issueDetails', { issue: issueName(number), time: timeOf(issuedAt, 'full'), planName, approvedBy })
}

async function onIssued({ number }: Issue): Promise<void> {
  await reload()
  notify(t('orders.issued', { issue: issueName(number) }))
}

async function exportPlan(format: ExportFormat): Promise<void> {
  if (shownPlanId.value) announceSaved(await call('orders.exportPlan', { planId: shownPlanId.value, format }))
}
</script>

<template>
  <ScreenFrame :title="t('shell.screen.orders')" :lead="t('orders.lead')">
    <template v-if="tab" #actions>
      <PlanPicker v-if="!current.incident?.closedAt" />
      <div class="row" role="group" :aria-label="t('orders.export.title')">
        <span class="muted" aria-hidden="true">{{ t('orders.export.title') }}</span>
        <NButton v-for="format in EXPORT_FORMATS" :key="format" @click="exportPlan(format)">{{
          format.toUpperCase()
        }}</NButton>
      </div>
    </template>
    <p v-if="!issued" class="muted" role="status">{{ t('common.loading') }}</p>
    <EmptyState
      v-else-if="!tab"
      :title="t('orders.empty.title')"
      :text="t(current.incident?.closedAt ? 'incidents.isClosed' : 'orders.empty.text')"
    >
      <NButton v-if="!current.incident?.closedAt" type="primary" @click="$router.push({ name: 'plan' })">{{
        t('orders.empty.action')
      }}</NButton>
    </EmptyState>
    <template v-else>
      <TabBar v-if="tabs.length > 1" v-model="tab" :label="t('shell.screen.orders')" :tabs="tabs" />
      <NoticeBar v-if="issue" :tone="TONES[state]">
        <strong>{{ t(`orders.notice.${state}`) }}</strong>
        {{ describe(issue) }}
        <template v-if="state === 'superseded'" #actions>
          <ChoiceField v-model="pastIssueId" :aria-label="t('orders.tab.superseded')" :options="pastIssues" />
        </template>
      </NoticeBar>
      <DraftNotice
        v-else-if="edition"
        :edition="edition"
        :leaders="leaders"
        :posts="issued.posts"
        :last="issued.issues.at(-1)"
        @issued="onIssued"
      />
      <ReplanDue v-if="due && tab === 'inForce'" :why="due" @open="$router.push(REPLAN_ROUTE)" />
      <DraftWarnings v-if="edition?.draft" :edition :posts="issued.posts" />
      <EditionView
        v-if="edition"
        :edition="edition"
        :superseded="tab === 'superseded'"
        :closed="!!current.incident?.closedAt"
        :withdrawals="issued.withdrawals"
        @lead="chooseLeader"
      />
      <label v-else-if="tab === 'draft'" class="row muted" role="status"
        >{{ t('orders.drafting') }}<progress :value="draftingDone"
      /></label>
      <p v-else class="muted" role="status">{{ t('common.loading') }}</p>
    </template>
  </ScreenFrame>
</template>
