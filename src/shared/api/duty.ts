import { z } from 'zod'
import { LIMITS } from '../limits'
import { idSchema } from '../model/case'
import type { Order } from '../orders/order'
import type { Message } from '../text/message'
import { CHECK_IN_STATUSES } from '../tracking/check-in'
import type { DutyEvent } from '../tracking/events'
import { nameSchema } from '../input/name'
import { rowId, takes } from './command'
import { changeSchemas, momentSchema } from './tracking'

const incident = z.object({ incidentId: rowId })

/** The ids of the events that one command recorded, in any incident: above `after`, and up to `last`. */
const rangeSchema = z.object({ after: z.number().int().min(0), last: z.number().int().min(0) })

/** What one command added to the duty record. */
export interface DutyChange {
  incidentId: number
  events: DutyEvent[]
  /** For `duty.undo`. */
  range: z.output<typeof rangeSchema>
}

export interface CheckInResult extends DutyChange {
  /** After `question` nothing is recorded. Ask the officer, and send the request again with `confirmed`. */
  outcome: 'recorded' | 'unchanged' | 'question'
  /** Sentences for the officer. */
  said: Message[]
  /** Those whom it is about. */
  rescuers: string[]
}

/** Someone whose order here cannot be kept together with their orders, duty or rest in another incident, or with an absence. */
export interface Clash {
  rescuer: string
  name: string
  scenario: string
  /** The other incident's name, and the number of their order in it. */
  incident: string
  order: number
  /** The reason for the absence, which may be empty. There is then no other incident. */
  absence?: string
}

/** Someone of this incident who is not free for a shift, because of another incident. */
export interface Bound extends Omit<Clash, 'scenario'> {
  crew?: string
  site: string
  /** When their rest is over, in epoch milliseconds. */
  freeAt: number
  /** They are on the way there or on site, or have yet to set out, or have left and are resting. */
  state: 'out' | 'ordered' | 'resting'
}

export interface PersonEvent extends DutyEvent {
  incidentId: number
  incident: string
  timeZone: string
  /** The name of the site, as its order prints it. */
  siteName: string | null
  /** False once a later event has corrected or undone it. */
  stands: boolean
}

const checkInSchema = incident.extend({
  status: z.enum(CHECK_IN_STATUSES),
  at: z.union([momentSchema, z.literal('printed')]).optional(),
  confirmed: z.boolean().default(false)
})
const checkInByCodeSchema = checkInSchema.extend({ code: nameSchema })
export type CheckInRequest = z.output<typeof checkInByCodeSchema>
const checkInAllSchema = checkInSchema.extend({ scenario: idSchema, site: idSchema.optional() })
export type CheckInAllRequest = z.output<typeof checkInAllSchema>

const forShift = incident.extend({ scenario: idSchema })

export const dutyCommands = {
  /** The events after the one with the id `after`, and the withdrawn orders that they name. */
  'duty.record': takes(incident.extend({ after: z.number().int().min(0).default(0) })).returns<{
    events: DutyEvent[]
    formerOrders: Order[]
    finishedScenarios: string[]
  }>(),
  /** These five do what the `tracking` commands of the same names do, and answer with only what changed. */
  'duty.mark': takes(changeSchemas.mark).returns<DutyChange>(),
  'duty.correctTimes': takes(changeSchemas.correctTimes).returns<DutyChange>(),
  'duty.takeOver': takes(changeSchemas.takeOver).returns<DutyChange>(),
  'duty.reinstate': takes(changeSchemas.reinstate).returns<DutyChange>(),
  'duty.finishScenario': takes(changeSchemas.finishScenario).returns<DutyChange>(),
  /** It is refused if anything has been recorded about those people since. */
  'duty.undo': takes(incident.extend({ range: rangeSchema })).returns<DutyChange>(),
  /** A roster person's events in every incident, the latest first. */
  'duty.ofPerson': takes(z.object({ rescuer: idSchema })).returns<PersonEvent[]>(),
  /** `code` is a person's ID, an order's number, or a name. Repeating a check-in changes nothing. */
  'tracking.checkIn': takes(checkInByCodeSchema).returns<CheckInResult>(),
  /** Checks a whole shift in or out, or one site of it. */
  'tracking.checkInAll': takes(checkInAllSchema).returns<CheckInResult>(),
  /** Of the orders in force that nobody has been seen to set out on. */
  'tracking.clashes': takes(incident).returns<Clash[]>(),
  'tracking.bound': takes(forShift).returns<Bound[]>(),
  /** Frees them for that shift, without rest, and releases them from the other incidents' orders that are in the way. */
  'tracking.takePeople': takes(forShift.extend({ rescuers: z.array(idSchema).max(LIMITS.rescuers) })).returns<void>()
}

export interface DutyEvents {
  /** Goes to every window, so that each has the same picture. */
  'duty.recorded': Pick<DutyChange, 'incidentId' | 'events'>
}
