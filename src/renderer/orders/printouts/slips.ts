import { staysPut } from '@shared/model/groups'
import { personCode } from '@shared/orders/codes'
import { leaderOf, type Member, type Posting } from '@shared/orders/order'
import type { Stamp } from '@shared/orders/stamp'
import { groupBy } from '@shared/records'
import { idOrder } from '@shared/text/names'
import { t } from '../../i18n'
import { large, paragraph, small, strong } from '../../printing/blocks'
import { isolated, type Block, type Cell, type Line, type PrintDocument } from '../../printing/printout'
import {
  concerns,
  haltLines,
  hasPassed,
  headingOf,
  issueLine,
  lateNote,
  numberer,
  subtitle,
  toursOf,
  type Edition,
  type Scope
} from './edition'
import { contactLines, crewLine, duration, shortTime, taskName, untilText, zoneNote } from './wording'

/** A document holds at most this many slips, so that building one does not freeze the window. */
const SLIPS_A_BUNDLE = 1000

function postRow(edition: Edition, post: Posting, number: string, from: Stamp): Cell[] {
  const { order, member } = post
  const leader = leaderOf(order)
  const lessons = member.lessons.filter(({ end }) => !hasPassed(edition, end))
  const start = lessons.at(0)?.start
  const time = (which: 'departure' | 'arrival'): Line =>
    strong(hasPassed(edition, order[which]) ? t(`printouts.passed.${which}`) : shortTime(order[which], from))
  return [
    strong(number),
    [
      strong(taskName(post)),
      ...(order.timing === 'clock' ? [(member.until ? strong : small)(untilText(post, from))] : [])
    ],
    start
      ? [
          ...(hasPassed(edition, start) ? [] : [t('printouts.startingAt', { time: shortTime(start, from) })]),
          ...lessons.map(({ skill, hours }) => small(`${isolated(skill.name)} ${duration(hours)}`))
        ]
      : t('common.none'),
    staysPut(order) ? t('printouts.noTravel') : [time('departure'), order.origin.name],
    [time('arrival'), order.site.name, small(order.site.reportingPlace)],
    [
      ...(leader === member ? [strong(t('printouts.youLead'))] : [leader.name, small(leader.phone)]),
      ...(order.crew ? [small(crewLine(order.crew))] : [])
    ]
  ]
}

/** The halts on the way to each site, its contact and its safety instructions. A site that recurs is named once. */
function siteNotes(edition: Edition, posts: readonly Posting[], from: Stamp): Block[] {
  const notes = posts.flatMap(({ order }): Line[][] => {
    const { site } = order
    const lines = [...haltLines(edition, order, from), site.instructions].filter(Boolean)
    const title = strong([isolated(site.name), ...contactLines(site)].join(' · '))
    return lines.length || site.contact ? [[title, ...lines]] : []
  })
  return [...new Map(notes.map((text) => [JSON.stringify(text), text])).values()].map((text) => ({
    kind: 'text',
    text
  }))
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
      { title: t('common.task'), width: 18 },
      { title: t('printouts.trainingToDo'), width: 20 },
      { title: t('printouts.leave'), width: 18 },
      { title: t('printouts.report'), width: 19 },
      { title: t('printouts.leader'), width: 18 }
    ],
    rows: posts.map((post) => postRow(edition, post, numberOf(post.order.number), from))
  }
  const orders = posts.map(({ order }) => order)
  const spare = paragraph(posts.some(({ task }) => !task) ? [small(t('printouts.sparesNote'))] : [])
  return [table, ...spare, ...lateNote(edition, orders), ...siteNotes(edition, posts, from)]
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
    edition.draft || !approvedBy ? '' : t('printouts.approvedByName', { name: isolated(approvedBy) })
  ]
  const title = edition.draft ? t('printouts.draftOf', { name }) : name
  return {
    kind: 'slip',
    barcode: edition.draft ? undefined : personCode(person.id),
    blocks: [{ kind: 'text', text: [large(title), small(smallPrint.filter(Boolean).join(' · '))] }, ...blocks]
  }
}

export interface SlipHolder {
  person: Member
  from: Stamp
  blocks(): Block[]
}

/** Each base gets its own document, with its people in the order of their ids. */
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

/** A slip holds a person's whole tour, also where only one post of it is in the scope. */
export function personalSlips(edition: Edition, scope: Scope): (() => PrintDocument)[] {
  const numberOf = numberer(edition)
  const holders = toursOf(edition)
    .filter((tour) => tour.some(({ order, member }) => concerns(order, member, scope)))
    .map((tour): SlipHolder => {
      const from = tour[0].order.period.start
      return { person: tour[0].member, from, blocks: () => postBlocks(edition, tour, numberOf, from) }
    })
  return slipDocuments(edition, t('printouts.slips'), holders)
}
