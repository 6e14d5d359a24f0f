import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { Question, Study } from '@shared/api/what-ifs'
import { variedCase, type Variation } from '@shared/setup/variation'
import { call, on } from '../api'
import { useIncident } from '../incidents/store'
import { useSolver } from '../plan/solver'

/** The open incident's what-ifs and curves. */
export const useStudies = defineStore('studies', () => {
  const current = useIncident()
  const solver = useSolver()
  const byKind = shallowRef<Partial<Record<Study['kind'], Study>>>({})

  function keep(study: Study): void {
    if (study.incidentId === current.incident?.id) byKind.value = { ...byKind.value, [study.kind]: study }
  }

  on('whatIfs.study', keep)
  watch(
    () => current.incident?.id,
    async (incidentId) => {
      byKind.value = {}
      const earlier = incidentId === undefined ? [] : await call('whatIfs.list', { incidentId })
      earlier.filter(({ kind }) => !byKind.value[kind]).forEach(keep)
    },
    { immediate: true }
  )

  async function run(question: Question): Promise<void> {
    const incidentId = current.incident?.id
    if (incidentId === undefined) return
    await solver.whileBusy(() => call('whatIfs.run', { incidentId, question, options: solver.options }))
  }

  async function adopt(variation: Variation): Promise<void> {
    if (!current.incident) return
    const { settings, scenarios, skills, crews, rescuers } = variedCase(current.incident.case, variation)
    await current.saveSetup({ settings, scenarios, skills, crews }, rescuers)
    // The point's figures came from `exact`, and the plan should match them.
    solver.options = { ...solver.options, algorithm: 'exact' }
  }

  return { byKind, run, adopt }
})
