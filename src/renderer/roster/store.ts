import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { RosterOnDay } from '@shared/api/roster'
import { withChanges } from '@shared/api/roster-changes'
import { NO_FILTER, type RosterFilter } from './filter'
import { today } from '@shared/text/dates'
import { call } from '../api'

/** The roster on one day. The day, the filter and the selection last while the user visits other screens. */
export const useRoster = defineStore('roster', () => {
  const loaded = shallowRef<RosterOnDay>()
  /** Null follows today, also when Muster stays open overnight. */
  const chosenDay = ref<string | null>(null)
  const currentDay = ref(today())
  const day = computed(() => chosenDay.value ?? currentDay.value)
  const filter = ref<RosterFilter>({ ...NO_FILTER })
  const selected = shallowRef<ReadonlySet<string>>(new Set())
  /** What is loaded may be out of date. */
  const loading = ref(false)
  let requests = 0

  function refreshDay(): void {
    currentDay.value = today()
  }

  function showDay(wanted: string): void {
    refreshDay()
    chosenDay.value = wanted === currentDay.value ? null : wanted
  }

  async function latest(day: string): Promise<RosterOnDay> {
    const last = loaded.value
    const changes = last?.day === day && (await call('roster.changes', { day, since: last.revision }))
    return changes ? withChanges(last, changes) : call('roster.list', { day })
  }

  async function load(): Promise<void> {
    refreshDay()
    const request = ++requests
    loading.value = true
    const roster = await latest(day.value).finally(() => {
      if (request === requests) loading.value = false
    })
    if (request !== requests || roster === loaded.value) return
    loaded.value = roster
    // An import may have been undone, or a backup restored, since these were chosen.
    const { bases, crews, tasks } = roster.catalogue
    if (!bases.some(({ id }) => id === filter.value.base)) filter.value.base = null
    if (!crews.some(({ id }) => id === filter.value.crew)) filter.value.crew = null
    if (!tasks.some(({ id }) => id === filter.value.task)) filter.value.task = null
    selected.value = new Set(roster.people.map(({ id }) => id).filter((id) => selected.value.has(id)))
  }

  return { loaded, loading, chosenDay, day, filter, selected, refreshDay, showDay, load }
})
