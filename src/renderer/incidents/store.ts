import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Incident } from '@shared/api/incidents'
import type { Rescuer, Setup } from '@shared/model/case'
import { problemOf } from '@shared/model/problem'
import { asOf } from '@shared/setup/planning-time'
import { withNeededFormat } from '@shared/setup/timing'
import { call, on } from '../api'
import { showFailure } from '../shell/feedback'

/** The incident that is open. Its data is replaced whole, never changed in place. */
export const useIncident = defineStore('incident', () => {
  const incident = shallowRef<Incident>()
  const problem = computed(() => incident.value && problemOf(asOf(incident.value.case, Date.now())))

  async function open(incidentId: number): Promise<void> {
    incident.value = await call('incidents.get', { incidentId })
  }

  async function reload(): Promise<void> {
    if (incident.value) await open(incident.value.id)
  }

  on('incidents.followedRoster', ({ incidentId }) => {
    if (incidentId === incident.value?.id) reload().catch(showFailure)
  })

  /** `people` are the same people in the same order. Only those who are new objects are sent. */
  async function saveSetup(change: Partial<Setup>, people?: Rescuer[]): Promise<void> {
    if (!incident.value) return
    const { rescuers, ...before } = incident.value.case
    const setup = withNeededFormat({ ...before, ...change })
    const changedPeople = people?.filter((person, at) => person !== rescuers[at])
    const summary = await call('incidents.saveSetup', { incidentId: incident.value.id, setup, changedPeople })
    if (incident.value?.id === summary.id)
      incident.value = { ...summary, case: { ...setup, schedule: summary.schedule, rescuers: people ?? rescuers } }
  }

  function forget(): void {
    incident.value = undefined
  }

  return { incident, problem, open, reload, saveSetup, forget }
})
