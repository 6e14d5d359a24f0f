import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { PlanSummary, SolveStatus } from '@shared/api/plans'
import { solveOptionsSchema, type SolveOptions } from '@shared/model/solve-options'
import { message } from '@shared/text/message'
import { call, on } from '../api'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { failure, notify, showFailure } from '../shell/feedback'
import { router } from '../shell/router'
import { usePlans } from './store'

/** Follows the main process's one solve, whichever screen started it, and shows each plan that it saves. */
export const useSolver = defineStore('solver', () => {
  const current = useIncident()
  const plans = usePlans()
  const status = shallowRef<SolveStatus | null>(null)
  const options = shallowRef<Omit<SolveOptions, 'previous'>>(solveOptionsSchema.parse({}))
  const waitingFor = ref(0)
  /** From the click until the new plan is on the screen. */
  const busy = computed(() => status.value !== null || waitingFor.value > 0)

  async function whileBusy<T>(work: () => Promise<T>): Promise<T> {
    waitingFor.value++
    try {
      return await work()
    } finally {
      waitingFor.value--
    }
  }

  async function show({ id, incidentId, name, ending }: PlanSummary): Promise<void> {
    if (ending === 'solverDied') failure.value = [message('plans.solverDiedKept', { name })]
    // Orders that are being read, or signed, must not turn into those of another plan.
    const onOrders = router.currentRoute.value.name === 'orders'
    if (incidentId === current.incident?.id) await plans.refresh(onOrders ? undefined : id)
    if (ending !== 'solverDied') notify(t('plans.ready', { name }))
  }

  let heard = false
  on('plans.solving', (latest) => {
    heard = true
    status.value = latest
  })
  on('plans.saved', (summary) => void whileBusy(() => show(summary)).catch(showFailure))
  on('plans.solveFailed', (reasons) => (failure.value = reasons))
  call('plans.status', undefined).then((running) => heard || (status.value = running), showFailure)

  async function solve(): Promise<void> {
    const incidentId = current.incident?.id
    if (incidentId === undefined) return
    const saved = await whileBusy(() => call('plans.solve', { incidentId, options: options.value }))
    if (!saved) notify(t('plans.stoppedEmpty'))
  }

  async function searchOn(planId: number): Promise<void> {
    if (!(await whileBusy(() => call('plans.searchOn', { planId })))) notify(t('plans.stoppedEmpty'))
  }

  async function solveAll(): Promise<void> {
    const incidentId = current.incident?.id
    if (incidentId !== undefined) await whileBusy(() => call('plans.solveAll', { incidentId, options: options.value }))
  }

  function stop(): Promise<void> {
    return call('plans.stop', undefined)
  }

  return { status, options, busy, solve, searchOn, solveAll, stop, whileBusy }
})
