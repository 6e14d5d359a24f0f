import { sumOf } from '../records'
import { formatDay } from '../text/dates'
import { minutesText } from '../text/durations'
import { formatFixed } from '../text/format'
import { message, type Locale, type Message } from '../text/message'
import { wholeMinutes, type Programme } from './programme'

/** The length of some lessons together, each as it is printed and recorded. */
function lengthOf(lessons: readonly { hours: number }[]): Message {
  return minutesText(Math.round(sumOf(lessons, ({ hours }) => wholeMinutes(hours)) * 60))
}

export const lessonLength = (hours: number): Message => lengthOf([{ hours }])

/** What the programme achieves, what it takes, and how sure that is. The first line can stand as a headline. */
export function summaryOf(programme: Programme, locale: Locale): Message[] {
  const { lessons, cost, missing, budget, withoutBudget, leastCost } = programme
  const date = formatDay(programme.by, locale)
  const people = message('common.people', { count: new Set(lessons.map(({ person }) => person)).size })
  const unreachable = withoutBudget?.missing ?? missing
  const lines = [
    missing
      ? message('programme.summary.missing', { count: missing, date })
      : message('programme.summary.met', { date }),
    lessons.length === 0
      ? message('programme.summary.noLessons')
      : message(`programme.summary.${budget === null ? 'takes' : 'takesOfBudget'}`, {
          people,
          length: lengthOf(lessons),
          cost: formatFixed(cost, 2),
          budget: budget ?? 0
        }),
    leastCost === null
      ? message('programme.summary.unproven')
      : lessons.length > 0 && message('programme.summary.proven'),
    // Rounded up, so that a budget of the amount shown is enough.
    withoutBudget &&
      message('programme.summary.budget', {
        count: missing - unreachable,
        cost: formatFixed(Math.ceil(withoutBudget.cost * 100) / 100, 2)
      }),
    unreachable > 0 && message('programme.summary.unreachable', { count: unreachable })
  ]
  return lines.filter((line) => typeof line === 'object' && line !== null)
}
