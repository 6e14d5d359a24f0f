<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { sumOf } from '@shared/records'
import { call } from '../api'
import EmptyState from '../components/EmptyState.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import PinsButton from '../steering/PinsButton.vue'
import BoundNotice from '../tracking/BoundNotice.vue'
import PlanChecks from './PlanChecks.vue'
import PlanHeadline from './PlanHeadline.vue'
import PlanPicker from './PlanPicker.vue'
import PlanSettings from './PlanSettings.vue'
import PlanTabs from './PlanTabs.vue'
import PlanWarnings from './PlanWarnings.vue'
import SetupWarnings from './SetupWarnings.vue'
import type { ShownPlan } from './shown-plan'
import SolveProgress from './SolveProgress.vue'
import { useSolver } from './solver'
import { usePlans } from './store'
import TimePassed from './TimePassed.vue'

const current = useIncident()
const plans = usePlans()
const solver = useSolver()
const settings = useTemplateRef<InstanceType<typeof PlanSettings>>('settings')

const open = computed(() => current.incident?.closedAt === null)
const canPlan = computed(() => open.value && !solver.busy && !settings.value?.mistake)
const outOfDate = computed(() => (open.value && plans.summary?.outOfDate) || null)

const issuedPlans = ref<number[]>([])
const hasOrders = computed(() => issuedPlans.value.length > 0)
onMounted(async () => {
  const incidentId = current.incident?.id
  if (incidentId !== undefined)
    issuedPlans.value = (await call('orders.issues', { incidentId })).map(({ planId }) => planId)
})

const shown = computed((): ShownPlan | undefined => {
  const { plan, problem, verdict, clock } = plans
  return plan && problem && verdict && clock && { plan, problem, verdict, clock }
})

const invitation = computed(() => {
  if (!open.value) return t('plan.empty.closed')
  const posts = sumOf(current.problem?.sites.values() ?? [], (site) => site.posts)
  return t('plan.empty.text', {
    people: t('common.people', { count: current.incident?.people ?? 0 }),
    posts: t('common.posts', { count: posts })
  })
})

function makePlan(minimumCoverage?: number): Promise<void> {
  return solver.whileBusy(async () => {
    if (!(await settings.value?.save())) return
    if (minimumCoverage !== undefined && current.incident) {
      await current.saveSetup({ settings: { ...current.incident.case.settings, minimumCoverage } })
    }
    await solver.solve()
  })
}

async function planFastest(): Promise<void> {
  await settings.value?.choose('fastest')
  await makePlan()
}
</script>

<template>
  <ScreenFrame :title="t('shell.screen.plan')" :lead="shown ? undefined : t('plan.lead')">
    <template v-if="shown" #actions>
      <PlanPicker />
      <NButton :type="outOfDate ? 'default' : 'primary'" @click="$router.push({ name: 'orders' })">{{
        t('plan.toOrders')
      }}</NButton>
    </template>
    <PlanSettings
      v-if="open && current.incident"
      ref="settings"
      :settings="current.incident.case.settings"
      :schedule="current.incident.schedule"
    >
      <NButton
        v-if="shown"
        size="small"
        :type="outOfDate && !hasOrders ? 'primary' : 'default'"
        :disabled="!canPlan"
        @click="makePlan()"
        >{{ t('plan.again') }}</NButton
      >
    </PlanSettings>
    <BoundNotice v-if="open" />
    <SolveProgress />
    <PlanHeadline
      v-if="shown"
      :shown="shown"
      :can-search-on="canPlan && !outOfDate && !issuedPlans.includes(shown.plan.id)"
      @search-on="solver.searchOn(shown.plan.id)"
    />
    <PlanWarnings
      v-if="shown"
      :shown="shown"
      :out-of-date="outOfDate"
      :has-orders="hasOrders"
      :can-plan="canPlan"
      @minimum="makePlan"
    />
    <TimePassed
      v-if="shown && open && !outOfDate && !issuedPlans.includes(shown.plan.id)"
      :shown
      :has-orders
      :can-plan
      @again="makePlan()"
    />
    <PlanChecks v-if="shown" :shown :can-plan="canPlan && !hasOrders" @fastest="planFastest" />
    <SetupWarnings v-if="open && current.problem" :problem="current.problem" :open="!shown" />
    <PlanTabs v-if="shown" :shown="shown" />
    <EmptyState v-else :title="t('plan.empty.title')" :text="invitation">
      <NButton v-if="open" type="primary" size="large" :disabled="!canPlan" @click="makePlan()">{{
        t('plan.make')
      }}</NButton>
      <PinsButton v-if="current.incident?.case.pins?.length" />
    </EmptyState>
  </ScreenFrame>
</template>
