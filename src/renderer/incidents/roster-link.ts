import { shallowRef, watch, type ShallowRef } from 'vue'
import type { RosterState } from '@shared/api/incidents'
import { call } from '../api'
import { t } from '../i18n'
import { confirm, notify } from '../shell/feedback'
import { useIncident } from './store'

/** How the open incident stands to the roster. It is asked again whenever the incident changes. */
export function useRosterState(): ShallowRef<RosterState | undefined> {
  const current = useIncident()
  const state = shallowRef<RosterState>()
  watch(
    () => current.incident,
    async (incident) => {
      const latest = incident && (await call('incidents.rosterState', { incidentId: incident.id }))
      if (incident === current.incident) state.value = latest
    },
    { immediate: true }
  )
  return state
}

export async function takeRoster(): Promise<void> {
  const current = useIncident()
  if (!current.incident) return
  const { id, fromRoster, people } = current.incident
  const question = {
    title: t('incidents.roster.replaceTitle'),
    text: t('incidents.roster.replaceText'),
    action: t('incidents.roster.replace'),
    danger: true
  }
  if (!fromRoster && people > 0 && !(await confirm(question))) return
  const taken = await call('incidents.takeRoster', { incidentId: id })
  await current.reload()
  notify(t('incidents.roster.taken', { ...taken }))
}
