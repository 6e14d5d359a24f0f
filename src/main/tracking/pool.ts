import type { Bound } from '@shared/api/duty'
import type { IncidentCase } from '@shared/api/incidents'
import { LIMITS } from '@shared/limits'
import type { Absence, Crew, Rescuer } from '@shared/model/case'
import { byClock, type Span } from '@shared/model/periods'
import { downToMinute, HOUR, timesIn, upToMinute } from '@shared/model/time'
import { byId, groupBy } from '@shared/records'
import { refusal } from '@shared/refusal'
import { message, type Locale } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import { isActive } from '@shared/tracking/duty'
import { getIncident } from '../incidents/incidents'
import type { Database } from '../store/store'
import { collides, commitmentsOf, type Commitment } from './commitments'
import { timeOfIncident } from './record'

const owedFor = ({ startsAt, endsAt }: Span): Pick<Commitment, 'from' | 'until'> => ({ from: startsAt, until: endsAt })

function absencesFor(commitments: readonly Commitment[], timeZone: string, locale: Locale): Absence[] {
  const [{ timeOf }, t] = [timesIn(timeZone), translator(locale)]
  return commitments.map(({ other, duty, unfit, from, until, rest }) => {
    const words = { incident: other.setup.name, order: String(duty?.order.number) }
    return {
      from: timeOf(downToMinute(from - rest)),
      until: timeOf(upToMinute(Math.max(until + rest, from + 1))),
      reason: t(`duty.away.${unfit ? 'unfit' : duty ? 'ordered' : 'taken'}`, words).slice(0, LIMITS.textLength)
    }
  })
}

/** A crew waits for no member, so what most of its members owe is the crew's own absence too. It can then go afterwards. */
function withSharedAbsences(crew: Crew, members: readonly Rescuer[] = [], added: Map<string, Absence[]>): Crew {
  const entries = members.flatMap(({ id }) => added.get(id) ?? [])
  const shared = [...groupBy(entries, ({ reason }) => reason).values()]
    .filter((same) => same.length > members.length / 2)
    .map((same) => ({
      ...same[0],
      from: same.map(({ from }) => from).reduce((a, b) => (Date.parse(b) < Date.parse(a) ? b : a)),
      until: same.map(({ until }) => until).reduce((a, b) => (Date.parse(b) > Date.parse(a) ? b : a))
    }))
  return shared.length ? { ...crew, away: [...(crew.away ?? []), ...shared] } : crew
}

/** The case without the time that its people owe to other incidents. Day timing has no absences, and loses whole scenarios. */
export function withOtherIncidents(
  db: Database,
  incidentId: number,
  theCase: IncidentCase,
  locale: Locale
): IncidentCase {
  const { present, spans } = timeOfIncident(db, incidentId)
  const current = [...spans].filter(([, { endsAt }]) => endsAt > present)
  const commitments = current.length ? commitmentsOf(db, incidentId, present) : new Map<string, Commitment[]>()
  const lastEnd = Math.max(...current.map(([, { endsAt }]) => endsAt))
  const added = new Map<string, Absence[]>()
  const rescuers = theCase.rescuers.map((person): Rescuer => {
    // The way home from the last shift may still run into a commitment.
    const own = commitments.get(person.id)?.filter(({ from, rest }) => from - rest < lastEnd + 24 * HOUR)
    if (!own?.length) return person
    if (!byClock(theCase)) {
      const lost = current.filter(([, span]) => own.some((each) => collides(owedFor(span), each))).map(([id]) => id)
      return lost.length
        ? { ...person, unavailableIn: [...new Set([...(person.unavailableIn ?? []), ...lost])] }
        : person
    }
    const away = absencesFor(own, theCase.schedule.timeZone, locale)
    added.set(person.id, away)
    return { ...person, away: [...(person.away ?? []), ...away] }
  })
  if (added.size === 0)
    return rescuers.some((each, at) => each !== theCase.rescuers[at]) ? { ...theCase, rescuers } : theCase
  const members = groupBy(rescuers, ({ crew }) => crew)
  const crews = theCase.crews?.map((crew) => withSharedAbsences(crew, members.get(crew.id), added))
  return { ...theCase, format: 3, rescuers, crews }
}

/** By rescuer: the commitments that keep them from some of what is left of a shift, and that an officer can set aside. */
export function inTheWayOf(db: Database, incidentId: number, scenario: string): { span: Span; lists: Commitment[][] } {
  const { present, spans } = timeOfIncident(db, incidentId)
  const span = spans.get(scenario)
  if (!span) throw refusal('model.unknownId', { id: scenario, kind: message('model.kind.scenario') })
  const owed = { from: Math.max(present, span.startsAt), until: span.endsAt }
  const all =
    span.endsAt > present
      ? [...commitmentsOf(db, incidentId, present).values()].filter((own) => !own.some(({ unfit }) => unfit))
      : []
  return {
    span,
    lists: all.map((own) => own.filter((each) => !each.waived && collides(owed, each))).filter(({ length }) => length)
  }
}

export function boundElsewhere(db: Database, incidentId: number, scenario: string): Bound[] {
  const theCase = getIncident(db, incidentId).case
  const [people, crews] = [byId(theCase.rescuers), byId(theCase.crews ?? [])]
  return inTheWayOf(db, incidentId, scenario).lists.flatMap((own): Bound[] => {
    const { rescuer, other, duty } = own.find((each) => each.duty && isActive(each.duty)) ?? own[0]
    const person = people.get(rescuer)
    if (!person) return []
    const state = !duty || !duty.wentOut ? 'ordered' : isActive(duty) ? 'out' : 'resting'
    const freeAt = Math.max(...own.map(({ until, rest }) => until + rest))
    const post = { incident: other.setup.name, order: duty?.order.number ?? 0, site: duty?.order.site.name ?? '' }
    return [{ rescuer, name: person.name, crew: crews.get(person.crew ?? '')?.name, ...post, freeAt, state }]
  })
}
