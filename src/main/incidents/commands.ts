import type { incidentCommands } from '@shared/api/incidents'
import { LIMITS } from '@shared/limits'
import { readCase } from '../input/read-case'
import { withNeededFormat } from '@shared/setup/timing'
import { message, type Message } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import { reading, writing, type Context, type Handlers } from '../context'
import { withProgress } from '../long-command'
import type { Database } from '../store/store'
import { bytesOf, fileNameFor } from '../system/files'
import { exampleCase } from './examples'
import { followRoster } from './follow-roster'
import { createFromRoster, rosterOn, switchToClock, takeRosterAgain } from './from-roster'
import {
  createIncident,
  deleteIncident,
  getIncident,
  listIncidents,
  peopleWith,
  renameIncident,
  updateIncident,
  usedIds
} from './incidents'
import { caseAsOfNow } from './present'
import { copyTaken, rosterState } from './taken-roster'

/** One transaction, which takes a second or more for a large roster. */
function takingRoster<T>(context: Context, work: (db: Database) => T): Promise<T> {
  return withProgress(context, message('incidents.takingRoster'), () => Promise.resolve(context.store.write(work)))
}

export const incidentHandlers: Handlers<typeof incidentCommands> = {
  'incidents.list': reading(listIncidents),
  'incidents.get': reading((db, { incidentId }) => getIncident(db, incidentId)),
  'incidents.rosterOn': reading((db, { day }) => rosterOn(db, day)),
  'incidents.create': (request, context) =>
    takingRoster(context, (db) => createFromRoster(db, request, context.locale)),
  'incidents.rosterState': reading((db, { incidentId }) => rosterState(db, incidentId)),
  'incidents.takeRoster': ({ incidentId }, context) =>
    takingRoster(context, (db) => takeRosterAgain(db, incidentId, context)),
  'incidents.followRoster': ({ incidentId }, context) => followRoster(context, incidentId),
  'incidents.switchToClock': ({ incidentId }, context) =>
    takingRoster(context, (db) => switchToClock(db, incidentId, context)),
  'incidents.usedIds': reading((db, { incidentId }) => usedIds(db, incidentId)),
  'incidents.createFromExample': async ({ example }, { store, locale }) => {
    const theCase = { ...(await exampleCase(example)), note: translator(locale)(`incidents.example.${example}.note`) }
    return store.write((db) => createIncident(db, theCase, false))
  },
  'incidents.openFile': (file, { store }) => {
    const warnings: Message[] = []
    const theCase = readCase(file.name, bytesOf(file, LIMITS.jsonBytes), (warning) => warnings.push(warning))
    return { ...store.write((db) => createIncident(db, theCase, false)), ...(warnings.length > 0 && { warnings }) }
  },
  'incidents.saveFile': ({ incidentId }, context) => {
    const { store, host, tracking, locale } = context
    followRoster(context, incidentId)
    const theCase = store.read((db) => caseAsOfNow(db, incidentId, tracking, locale))
    return host.saveFile(fileNameFor(theCase.name, 'json'), JSON.stringify(theCase, null, 1))
  },
  'incidents.rename': writing((db, { incidentId, name }) => renameIncident(db, incidentId, name)),
  'incidents.duplicate': writing((db, { incidentId }, { locale }) => {
    const original = getIncident(db, incidentId)
    const name = translator(locale)('incidents.copyOf', { name: original.name }).slice(0, LIMITS.textLength)
    const copy = createIncident(db, { ...original.case, name }, original.fromRoster)
    copyTaken(db, incidentId, copy.id)
    return copy
  }),
  'incidents.delete': writing((db, { incidentId }) => deleteIncident(db, incidentId)),
  'incidents.saveSetup': writing((db, { incidentId, setup, changedPeople }) =>
    updateIncident(
      db,
      incidentId,
      { ...setup, format: withNeededFormat({ ...setup, rescuers: changedPeople }).format },
      changedPeople?.length ? peopleWith(db, incidentId, changedPeople) : undefined
    )
  )
}
