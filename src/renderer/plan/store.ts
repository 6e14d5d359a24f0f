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

  /** Reads the list again, and shows `planId`, or else the same plan as before, or else the newest. */
  async function refresh(planId?: number): Promise<void> {
    const incidentId = current.incident?.id
    const list = incidentId === undefined ? [] : await call('plans.list', { incidentId })
    const wanted = list.find(({ id }) => id === (planId ?? plan.value?.id)) ?? list.at(0)
    const unchanged = planId === undefined && wanted?.id === plan.value?.id
    const shown = wanted && (unchanged ? plan.value : await call('plans.get', { planId: wanted.id }))
    if (incidentId !== current.incident?.id) return
    summaries.value = list
    plan.value = shown
  }

  return { summaries, plan, summary, problem, verdict, clock, refresh }
})
