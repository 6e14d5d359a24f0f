import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { Issue, OrderSet, Withdrawal } from '@shared/api/orders'
import type { LeaderChoice } from '@shared/orders/leaders'
import { groupKey, type Order } from '@shared/orders/order'
import type { Duty } from '@shared/tracking/duty'
import { call } from '../api'
import { useIncident } from '../incidents/store'
import { usePlans } from '../plan/store'
import { useTracking } from '../tracking/store'
import { draftEdition, draftPlan, type Drafted } from './drafting'
import type { Edition } from './printouts/edition'

type Tab = 'draft' | 'inForce' | 'superseded'

interface Issued {
  issues: Issue[]
  withdrawals: Map<number, Withdrawal>
  inForce?: OrderSet
  /** How far everyone has come with the orders in force. */
  posts: Duty[]
}

interface Orders {
  /** This is undefined until it has been read. */
  issued: Ref<Issued | undefined>
  tabKeys: ComputedRef<Tab[]>
  tab: Ref<Tab | undefined>
  /** The superseded issue to show. */
  pastIssueId: Ref<number>
  /** The issue on show, unless a draft is. */
  issue: ComputedRef<Issue | undefined>
  /** The orders on show. They are undefined while they are being read or drafted. */
  edition: ComputedRef<Edition | undefined>
  draftingDone: Ref<number>
  leaders: ComputedRef<LeaderChoice[]>
  chooseLeader(order: Order, rescuer: string): void
  reload(): Promise<void>
}

async function readIssued(incidentId: number): Promise<Issued> {
  const issues = await call('orders.issues', { incidentId })
  const withdrawals = await call('orders.withdrawals', { incidentId })
  const tracking = useTracking()
  await tracking.load()
  const { orders: inForce, posts } = tracking
  return { issues, withdrawals: new Map(withdrawals.map((each) => [each.order, each])), inForce, posts }
}

/** The open incident's orders: the draft of the chosen plan, those in force, and those of earlier issues. */
export function useOrders(): Orders {
  const current = useIncident()
  const plans = usePlans()
  const issued = shallowRef<Issued>()
  const tab = ref<Tab>()
  const pastIssueId = ref(0)
  const past = shallowRef<OrderSet>()
  const drafted = shallowRef<Drafted>()
  const draftingDone = ref(0)
  const chosen = shallowRef(new Map<string, LeaderChoice>())
  const leaders = computed(() => [...chosen.value.values()])

  const lastIssue = computed(() => issued.value?.issues.at(-1))
  const hasDraft = computed(
    () => !!issued.value && !!plans.plan && !current.incident?.closedAt && plans.plan.id !== lastIssue.value?.planId
  )
  const tabKeys = computed(() => {
    const count = issued.value?.issues.length ?? 0
    const available = { inForce: count > 0, draft: hasDraft.value, superseded: count > 1 }
    return (['inForce', 'draft', 'superseded'] as const).filter((name) => available[name])
  })
  const issue = computed(() => {
    if (tab.value === 'inForce') return lastIssue.value
    return tab.value === 'superseded' ? issued.value?.issues.find(({ id }) => id === pastIssueId.value) : undefined
  })
  const draft = computed(() => {
    if (!drafted.value || !issued.value || drafted.value.plan !== plans.plan) return undefined
    const plan = { ...drafted.value.plan, name: plans.summary?.name ?? '' }
    const standing = { ...issued.value, incidentName: current.incident?.name ?? '' }
    return draftEdition({ ...drafted.value, plan }, standing, leaders.value)
  })
  const edition = computed(() => {
    if (tab.value === 'draft') return draft.value
    const set = tab.value === 'inForce' ? issued.value?.inForce : past.value
    return set && { ...set, draft: false }
  })

  async function reload(): Promise<void> {
    if (!current.incident) return
    issued.value = await readIssued(current.incident.id)
    pastIssueId.value = issued.value.issues.at(-2)?.id ?? 0
    // A plan made since the last issue is most likely what the officer has come to issue.
    const newer = hasDraft.value && (plans.plan?.id ?? 0) > (lastIssue.value?.planId ?? 0)
    tab.value = newer ? 'draft' : tabKeys.value.at(0)
  }

  function chooseLeader(order: Order, rescuer: string): void {
    chosen.value = new Map(chosen.value).set(groupKey(order), { rescuer, scenario: order.scenario.id })
  }

  watch(() => current.incident?.id, reload, { immediate: true })

  watch(
    () => plans.plan,
    () => {
      chosen.value = new Map()
      tab.value = hasDraft.value ? 'draft' : tabKeys.value.at(0)
    }
  )

  watch([tab, () => plans.plan], async ([shown, plan], _, onStale) => {
    if (shown !== 'draft' || !plan || plan === drafted.value?.plan || !plans.problem || !plans.verdict) return
    const drafting = new AbortController()
    onStale(() => drafting.abort())
    const scored = { plan, problem: plans.problem, score: plans.verdict }
    try {
      drafted.value = await draftPlan(scored, drafting.signal, (done) => (draftingDone.value = done))
    } catch (error) {
      if (!drafting.signal.aborted) throw error
    }
  })

  watch([tab, pastIssueId], async ([shown, issueId]) => {
    past.value = undefined
    if (shown !== 'superseded') return
    const set = await call('orders.get', { issueId })
    if (issueId === pastIssueId.value) past.value = set
  })

  return { issued, tabKeys, tab, pastIssueId, issue, edition, draftingDone, leaders, chooseLeader, reload }
}
