import { MINUTE } from '@shared/model/time'
import type { OrderLesson, Posting } from '@shared/orders/order'
import { byMoment } from '@shared/orders/stamp'
import { compoundKey, groupBy, sumOf } from '@shared/records'
import { formatFixed } from '@shared/text/format'
import { t } from '../../i18n'
import { fields, signedBy, strong } from '../../printing/blocks'
import type { PrintDocument } from '../../printing/printout'
import {
  byScenario,
  currentPostings,
  hasPassed,
  headerAndFooter,
  incidentAndPeriod,
  numberer,
  subtitle,
  type Edition,
  type Scope
} from './edition'
import { duration, personLines, shortTime } from './wording'

interface Seat {
  post: Posting
  lesson: OrderLesson
}

/** Times are rounded up to the minute, so a lesson with no break can seem up to a minute longer than it is. */
function breaksOvernight({ lesson }: Seat): boolean {
  return byMoment(lesson.end, lesson.start) / MINUTE > lesson.hours * 60 + 2
}

function classList(edition: Edition, seats: Seat[], numberOf: (number: number) => string): PrintDocument {
  const { order } = seats[0].post
  const { skill } = seats[0].lesson
  const from = order.period.start
  seats.sort((a, b) => byMoment(a.lesson.start, b.lesson.start) || byMoment(a.lesson.end, b.lesson.end))
  const size = t('printouts.classSize', {
    people: t('common.people', { count: seats.length }),
    time: duration(sumOf(seats, ({ lesson }) => lesson.hours))
  })
  const breakNote = t('printouts.teachingDay', { time: duration(order.hoursPerDay) })
  return {
    ...headerAndFooter(edition, from),
    title: t('printouts.classList'),
    subtitle: subtitle(edition, skill.name, order.origin.name, order.scenario.name),
    blocks: [
      fields(incidentAndPeriod(edition, order), [
        { label: t('common.skill'), value: [strong(skill.name), size] },
        { label: t('printouts.heldAt'), value: strong(order.origin.name) }
      ]),
      {
        kind: 'table',
        look: 'form',
        columns: [
          { title: t('printouts.nameAndId'), width: 20 },
          { title: t('printouts.order'), width: 7 },
          { title: t('printouts.start'), width: 17 },
          { title: t('printouts.end'), width: 17 },
          { title: t('printouts.length'), width: 11, numeric: true },
          { title: t('printouts.levels'), width: 12, numeric: true },
          { title: t('printouts.hoursDone'), width: 8 },
          { title: t('printouts.levelReached'), width: 8 }
        ],
        rows: seats.map(({ post, lesson }) => [
          personLines(post.member),
          numberOf(post.order.number),
          hasPassed(edition, lesson.start) ? t('printouts.passed.start') : shortTime(lesson.start, from),
          shortTime(lesson.end, from),
          duration(lesson.hours),
          `${formatFixed(lesson.from, 2)} → ${formatFixed(lesson.to, 2)}`,
          '',
          ''
        ])
      },
      ...(seats.some(breaksOvernight) ? [{ kind: 'text' as const, text: breakNote }] : []),
      signedBy({ role: t('printouts.trainer'), name: '' })
    ]
  }
}

/** Each skill that is taught at one place in one scenario gets a list. People train where they set out from. */
export function classLists(edition: Edition, scope: Scope): (() => PrintDocument)[] {
  const numberOf = numberer(edition)
  const posts = currentPostings(edition).filter(({ origin }) => !scope || origin === scope.id)
  const places = groupBy(posts.sort(byScenario(edition)), ({ scenario, origin }) => compoundKey(scenario, origin))
  return [...places.values()].flatMap((atPlace) => {
    const seats = atPlace.flatMap((post) => post.member.lessons.map((lesson) => ({ post, lesson })))
    const toCome = seats.filter(({ lesson }) => !hasPassed(edition, lesson.end))
    const classes = groupBy(toCome, ({ lesson }) => lesson.skill.id)
    return [...classes.values()].map((held) => () => classList(edition, held, numberOf))
  })
}
