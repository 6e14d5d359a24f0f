import { leaderOf, postingsOf, type Member, type Posting } from '@shared/orders/order'
import type { Stamp } from '@shared/orders/stamp'
import { groupBy } from '@shared/records'
import { idOrder } from '@shared/text/names'
import { t } from '../../i18n'
import { isolated, type Block, type Cell, type PrintDocument } from '../../printing/printout'
import { concerns, headingOf, issueLine, lateNote, numberer, subtitle, type Edition, type Scope } from './edition'
import { duration, large, shortTime, small, strong, zoneNote } from './wording'

/** Slips in one document, so that none takes long to write. */
const SLIPS_A_BUNDLE = 1000

function postRow({ order, member }: Posting, number: string, from: Stamp): Cell[] {
  const leader = leaderOf(order)
  const lessons = member.lessons.map(({ skill, hours }) => small(`${isolated(skill.name)} ${duration(hours)}`))
  return [
    strong(number),
    strong(member.task.name),
    lessons.length
      ? [t('printouts.startingAt', { time: shortTime(order.period.start, from) }), ...lessons]
      : t('common.none'),
    [strong(shortTime(order.departure, from)), order.origin.name],
    [strong(shortTime(order.arrival, from)), order.site.name, small(order.site.reportingPlace)],
    leader === member ? strong(t('printouts.youLead')) : [leader.name, small(leader.phone)]
  ]
}

export function postBlocks(
  edition: Edition,
  posts: readonly Posting[],
  numberOf: (number: number) => string,
  from: Stamp
): Block[] {
  const table: Block = {
    kind: 'table',
    columns: [
      { title: t('printouts.order'), width: 7 },
      { title: t('common.task'), width: 14 },
      { title: t('printouts.trainingToDo'), width: 26 },
      { title: t('printouts.leave'), width: 18 },
      { title: t('printouts.report'), width: 19 },
      { title: t('printouts.leader'), width: 16 }
    ],
    rows: posts.map((post) => postRow(post, numberOf(post.order.number), from))
  }
  return [
    table,
    ...lateNote(
      edition,
      posts.map(({ order }) => order)
    )
  ]
}

/** A slip is cut from its page, so it names its incident, its zone and its issue, or says that it is a draft. */
function slipFor(edition: Edition, person: Member, from: Stamp, blocks: Block[]): Block {
  const { incidentName, timeZone, approvedBy } = headingOf(edition)
  const name = person.name === person.id ? person.id : `${isolated(person.name)} · ${isolated(person.id)}`
  const smallPrint = [
    isolated(incidentName),
    isolated(person.base.name),
    zoneNote(timeZone, from),
    issueLine(edition),
    edition.draft ? '' : t('printouts.approvedByName', { name: isolated(approvedBy) })
  ]
  const title = edition.draft ? t('printouts.draftOf', { name }) : name
  return {
    kind: 'slip',
    blocks: [{ kind: 'text', text: [large(title), small(smallPrint.filter(Boolean).join(' · '))] }, ...blocks]
  }
}

export interface SlipHolder {
  person: Member
  from: Stamp
  blocks(): Block[]
}

/** One stack for each base, in the order of its people's ids. */
export function slipDocuments(edition: Edition, title: string, holders: SlipHolder[]): (() => PrintDocument)[] {
  holders.sort(
    (a, b) => idOrder.compare(a.person.base.id, b.person.base.id) || idOrder.compare(a.person.id, b.person.id)
  )
  return [...groupBy(holders, ({ person }) => person.base.id).values()].flatMap((ofBase) =>
    Array.from({ length: Math.ceil(ofBase.length / SLIPS_A_BUNDLE) }, (_, bundle) => () => {
      const held = ofBase.slice(bundle * SLIPS_A_BUNDLE, (bundle + 1) * SLIPS_A_BUNDLE)
      return {
        draft: edition.draft,
        footer: issueLine(edition),
        title,
        subtitle: subtitle(edition, held[0].person.base.name),
        blocks: held.map(({ person, from, blocks }) => slipFor(edition, person, from, blocks()))
      }
    })
  )
}

/** Sorts posts, or anything else of one person's, by the order of the scenarios. */
export function byScenario({ overview }: Edition): (a: { scenario: string }, b: { scenario: string }) => number {
  const positions = new Map(overview.scenarios.map(({ id }, at) => [id, at]))
  return (a, b) => (positions.get(a.scenario) ?? 0) - (positions.get(b.scenario) ?? 0)
}

/** A slip holds a person's whole tour, also where only one post of it is in the scope. */
export function personalSlips(edition: Edition, scope: Scope): (() => PrintDocument)[] {
  const numberOf = numberer(edition)
  const tours = groupBy(postingsOf(edition.orders).sort(byScenario(edition)), ({ rescuer }) => rescuer)
  const holders = [...tours.values()]
    .filter((tour) => tour.some(({ order, member }) => concerns(order, member, scope)))
    .map((tour): SlipHolder => {
      const from = tour[0].order.period.start
      return { person: tour[0].member, from, blocks: () => postBlocks(edition, tour, numberOf, from) }
    })
  return slipDocuments(edition, t('printouts.slips'), holders)
}
