import type { Context } from '../context'
import { takeRosterIfDue } from './from-roster'
import { rosterIsDue } from './taken-roster'

/**
 * Brings an open incident that came from the roster up to date with it. Call it before a case is read for planning.
 * It writes nothing unless the roster or the shifts have changed, and says whether the incident did.
 */
export function followRoster(context: Context, incidentId: number): boolean {
  const { store } = context
  if (!store.read((db) => rosterIsDue(db, incidentId))) return false
  const hasChanged = store.write((db) => takeRosterIfDue(db, incidentId, context))
  if (hasChanged) context.emit('incidents.followedRoster', { incidentId })
  return hasChanged
}
