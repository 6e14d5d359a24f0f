import type { dutyCommands, DutyChange } from '@shared/api/duty'
import { reading, type Context, type Handler, type Handlers } from '../context'
import { followRoster } from '../incidents/follow-roster'
import type { Database } from '../store/store'
import { checkIn, checkInAll } from './check-in'
import { clashesInForce } from './clashes'
import { reinstate } from './dropping-out'
import { eventsOf, incidentsWithEventsAfter, lastEventId } from './events'
import { finishScenario } from './finishing'
import { correctTimes, mark } from './marking'
import { eventsOfPerson } from './person-record'
import { boundElsewhere } from './pool'
import { finishedScenariosOf, formerOrdersFor } from './record'
import { takeOver } from './spares'
import { takePeople } from './taking'
import { undo } from './undoing'

/** Runs one change in a transaction, and then tells every window what it recorded. */
export function recorded<Result>(
  context: Context,
  incidentId: number,
  work: (db: Database) => Result
): { result: Result; change: DutyChange } {
  const { result, range, news } = context.store.write((db) => {
    const after = lastEventId(db)
    const result = work(db)
    const news = incidentsWithEventsAfter(db, after).map((id) => ({ incidentId: id, events: eventsOf(db, id, after) }))
    return { result, range: { after, last: lastEventId(db) }, news }
  })
  for (const each of news) context.emit('duty.recorded', each)
  const events = news.find((each) => each.incidentId === incidentId)?.events ?? []
  return { result, change: { incidentId, events, range } }
}

function recording<Input extends { incidentId: number }, Result>(
  work: (db: Database, input: Input) => Result
): Handler<Input, DutyChange & (Result extends object ? Result : unknown)> {
  return (input, context) => {
    const { result, change } = recorded(context, input.incidentId, (db) => work(db, input))
    return { ...change, ...result } as DutyChange & (Result extends object ? Result : unknown)
  }
}

export const dutyHandlers: Handlers<typeof dutyCommands> = {
  'duty.record': reading((db, { incidentId, after }) => {
    const events = eventsOf(db, incidentId, after)
    const formerOrders = formerOrdersFor(db, incidentId, events)
    return { events, formerOrders, finishedScenarios: finishedScenariosOf(db, incidentId) }
  }),
  'duty.mark': recording(mark),
  'duty.correctTimes': recording(correctTimes),
  'duty.takeOver': recording(takeOver),
  'duty.reinstate': recording(reinstate),
  'duty.finishScenario': recording(finishScenario),
  'duty.undo': recording(undo),
  'duty.ofPerson': reading((db, { rescuer }) => eventsOfPerson(db, rescuer)),
  'tracking.checkIn': recording(checkIn),
  'tracking.checkInAll': recording(checkInAll),
  'tracking.clashes': ({ incidentId }, context) => {
    followRoster(context, incidentId)
    return context.store.read((db) => clashesInForce(db, incidentId))
  },
  'tracking.bound': reading((db, { incidentId, scenario }) => boundElsewhere(db, incidentId, scenario)),
  'tracking.takePeople': (request, context) =>
    recorded(context, request.incidentId, (db) => takePeople(db, request)).result
}
