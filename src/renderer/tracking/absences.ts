import { dayOf, stampOf } from '@shared/orders/stamp'
import { groupBy } from '@shared/records'
import type { Duty } from '@shared/tracking/duty'
import type { DropReason } from '@shared/tracking/events'
import { call } from '../api'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { incidentZone } from './wording'

/** The holders of these posts who are people of the roster. Someone from elsewhere may have the ID of one, but not the name too. */
export async function rosterPeopleIn(posts: readonly Duty[]): Promise<string[]> {
  if (!useIncident().incident?.fromRoster) return []
  const found: string[] = []
  for (const [person, [{ member }]] of groupBy(posts, ({ rescuer }) => rescuer)) {
    if ((await call('roster.record', { person }))?.person.name === member.name) found.push(person)
  }
  return found
}

export const incidentDay = (moment: number): string => dayOf(stampOf(moment, incidentZone()))

/** Without `until`, an absence lasts until someone ends it in the roster. */
export async function startAbsences(
  people: readonly string[],
  why: DropReason,
  from: string,
  until: string
): Promise<void> {
  const absence = { from, until: until || null, reason: t(`duty.reason.${why}`) }
  for (const person of people) await call('roster.addAbsence', { person, absence })
}
