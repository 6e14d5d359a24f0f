import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { PlanSummary, SavedPlan } from '@shared/api/plans'
import { checkPlan } from '@shared/model/check'
import { clockOf } from '@shared/model/clock'
import { problemOf } from '@shared/model/problem'
import { call } from '../api'
import { useIncident } from '../incidents/store'

/** The open incident's saved plans, and the one that the screens show, scored on its own frozen case. */
export const usePlans = defineStore('plans', () => {
  const current = useIncident()
  const summaries = shallowRef<PlanSummary[]>([])
  const plan = shallowRef<SavedPlan>()

  /** Fresher than `plan`: its name and whether it is out of date follow each `refresh`. */
  const summary = computed(() => summaries.value.find(({ id }) => id === plan.value?.id))
  const problem = computed(() => plan.value && problemOf(plan.value.case))
  const verdict = computed(() => plan.value && problem.value && checkPlan(problem.value, plan.value.assignments))
  const clock = computed(() => plan.value && clockOf(plan.value.case))

  let wantedId: number | undefined
  let newest: Promise<void> = Promise.resolve()

  async function load(isNewest: () => boolean): Promise<void> {
    const incidentId = current.incident?.id
    const list = await (incidentId === undefined ? [] : call('plans.list', { incidentId }))
    const wanted = list.find(({ id }) => id === (wantedId ?? plan.value?.id)) ?? list.at(0)
    const unchanged = wantedId === undefined && wanted?.id === plan.value?.id
    const shown = wanted && (unchanged ? plan.value : await call('plans.get', { planId: wanted.id }))
    // An answer that has been overtaken must not put an older plan back on the screen.
    if (!isNewest()) return newest
    if (incidentId !== current.incident?.id) return
    wantedId = undefined
    summaries.value = list
    plan.value = shown
  }

  /** Reads the list again, and shows `planId`, or else the same plan as before, or else the newest. */
  function refresh(planId?: number): Promise<void> {
    wantedId = planId ?? wantedId
    const loading: Promise<void> = load(() => newest === loading)
    newest = loading
    return loading
  }

  return { summaries, plan, summary, problem, verdict, clock, refresh }
})
