import type { PlaceReports } from '@shared/api/forecast'
import { withReports } from './placing'
import type { Epidemic } from '@shared/model/case'
import { idMaker, idsOf } from '@shared/setup/names'
import { call } from '../api'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { notify } from '../shell/feedback'

// Changes to the open incident from outside the Set-up screen, which has a draft of its own.

/** A new place becomes a site of the last scenario. */
export async function saveReports(places: PlaceReports[]): Promise<void> {
  const current = useIncident()
  if (!current.incident) return
  const { id, case: theCase } = current.incident
  const newId = idMaker([...idsOf(theCase), ...(await call('incidents.usedIds', { incidentId: id }))])
  const { format, scenarios, epidemic } = withReports(theCase, theCase.scenarios.length - 1, places, newId)
  await current.saveSetup({ format, scenarios, epidemic })
  notify(t('forecast.reports.saved', { count: places.length }))
}

export async function saveStaffing(staffFor: Epidemic['staffFor']): Promise<void> {
  const current = useIncident()
  const epidemic = current.incident?.case.epidemic
  if (epidemic)
    await current.saveSetup({ epidemic: { ...epidemic, staffFor: staffFor === 'high' ? staffFor : undefined } })
}
