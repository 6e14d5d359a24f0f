import { clockOf, type ScheduledSetup } from '../model/clock'
import { byClock, spansOf, type Span } from '../model/periods'
import { planningMode, planningMoment } from '../setup/planning-time'

/** What time it is in an incident. Every moment is in epoch milliseconds. */
export interface IncidentTime {
  present: number
  /** False for an exercise that is set on another day: the computer's clock says nothing about it. */
  known: boolean
  /** A printed time up to this one is taken to have been kept. Without it, only what was marked counts. */
  assumedUntil?: number
  /** By scenario. */
  spans: ReadonlyMap<string, Span>
}

function daySpans(setup: ScheduledSetup): Span[] {
  const { hoursPerDay, maxResponseDays } = setup.settings
  const { momentOf } = clockOf(setup)
  return setup.scenarios.map((_, at) => ({
    startsAt: momentOf(at, 0),
    endsAt: momentOf(at, hoursPerDay * maxResponseDays)
  }))
}

/** Reading a time in a zone is slow, and a set-up is replaced and never changed. */
const knownSpans = new WeakMap<ScheduledSetup, IncidentTime['spans']>()

function spansById(setup: ScheduledSetup): IncidentTime['spans'] {
  let spans = knownSpans.get(setup)
  if (!spans) {
    const list = byClock(setup) ? spansOf(setup) : daySpans(setup)
    knownSpans.set(setup, (spans = new Map(setup.scenarios.map(({ id }, at) => [id, list[at]]))))
  }
  return spans
}

/** `now` is the computer's time. An incident that names the time to plan from stands at that time instead. */
export function incidentTime(setup: ScheduledSetup, now: number): IncidentTime {
  const spans = spansById(setup)
  if (!byClock(setup)) return { present: now, known: true, spans }
  const mode = planningMode(setup.schedule)
  const present = mode === 'live' ? now : planningMoment(setup.schedule, now)
  if (mode !== 'exercise') return { present, known: true, assumedUntil: present, spans }
  const known = present <= now && [...spans.values()].some(({ endsAt }) => now < endsAt)
  return { present: known ? now : present, known, spans }
}
