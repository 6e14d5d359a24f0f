import type { Rescuer } from '../model/case'
import type { Post } from '../model/pinned-tour'
import type { Plan } from '../model/plan'
import { labelOf, placeName } from '../model/problem'
import type { ScoredAssignment } from '../model/tour'
import { groupBy } from '../records'
import { formatGap, isClosed } from '../reports/gap'
import { formatNumber } from '../text/format'
import { message, type Message } from '../text/message'
import { isPinned, postOf, sameMove, type Board } from './board'
import { personName, postName } from './describe'
import type { Option } from './options'
import type { Effect } from './trial'

export const FITNESS_DECIMALS = 4
const UNSEEN = 0.5 * 10 ** -FITNESS_DECIMALS

function fitnessChange({ fitness }: Effect): Message {
  if (Math.abs(fitness) < UNSEEN) return message('steering.why.same')
  const amount = formatNumber(Math.abs(fitness), FITNESS_DECIMALS)
  return message(fitness > 0 ? 'steering.why.raises' : 'steering.why.lowers', { amount })
}

const nameOfPost = ({ problem }: Board, { site, task }: Post): Message =>
  postName(problem, { site: site.id, task: task.id })

/** How many options each obstacle stands in the way of, the commonest first. */
function tally(options: readonly Option[]): Message[] {
  return [...groupBy(options, ({ obstacle }) => obstacle)]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([obstacle, { length }]) =>
      obstacle
        ? [message('steering.why.tally', { count: length, obstacle: message(`steering.obstacle.${obstacle}`) })]
        : []
    )
}

function limitsMet({ problem, score }: Board, options: readonly Option[]): Message[] {
  const { budget } = problem.case.settings
  if (budget === null || !options.some(({ obstacle }) => obstacle === 'budget')) return []
  return [message('steering.why.budgetLeft', { left: Math.max(0, budget - score.totals.cost), budget })]
}

/** What is known of the plan as a whole. Only a bound proves anything, and only for the plan that it came with. */
export function standingOf({ algorithm, gap }: Pick<Plan, 'algorithm' | 'gap'>): Message {
  if (algorithm === 'manual') return message('steering.why.edited')
  if (algorithm !== 'exact' || gap === null) return message('steering.why.unproved')
  return isClosed(gap) ? message('steering.why.best') : message('steering.why.within', { gap: formatGap(gap) })
}

/** `substitutes` are those for this post, and `posts` those for this person. */
export function whyHere(
  board: Board,
  held: ScoredAssignment,
  substitutes: readonly Option[],
  posts: readonly Option[]
): Message[] {
  const { problem } = board
  const rescuer = personName(problem, held.rescuer)
  const facts = message(held.trainingHours > 0 ? 'steering.why.trained' : 'steering.why.ready', {
    rescuer,
    training: held.trainingHours,
    travel: held.travelHours,
    origin: placeName(problem, held.origin),
    day: held.day
  })
  const worth = message('steering.why.worth', {
    penalty: held.penalty,
    vacancy: postOf(board, held).site.penalty.vacancy,
    gain: formatNumber(held.gain, FITNESS_DECIMALS)
  })
  if (board.settled.get(held.rescuer)?.some((done) => sameMove(done, held)))
    return [message('steering.why.underWay'), facts, worth]
  if (isPinned(board, held)) return [message('steering.why.pinned'), facts, worth]

  const [rival] = substitutes
  const elsewhere = posts.find(({ post }) => post.site.scenario.id === held.scenario)
  return [
    facts,
    worth,
    rival?.effect
      ? message('steering.why.rival', {
          count: substitutes.filter(({ effect }) => effect).length,
          rescuer: labelOf(rival.rescuer),
          change: fitnessChange(rival.effect)
        })
      : message('steering.why.noRival'),
    elsewhere?.effect
      ? message('steering.why.elsewhere', {
          post: nameOfPost(board, elsewhere.post),
          change: fitnessChange(elsewhere.effect)
        })
      : message('steering.why.nowhereElse')
  ]
}

function whyNotFilled(board: Board, options: readonly Option[]): Message {
  const idle = options.find(({ effect, rescuer }) => effect && !board.tours.has(rescuer.id))
  const { rescuer, effect } = idle ?? options[0]
  if (!effect) return message('steering.why.nobodyCan')
  const params = { rescuer: labelOf(rescuer), change: fitnessChange(effect) }
  if (idle) return message('steering.why.idleCould', params)
  if (effect.fitness > -UNSEEN) return message('steering.why.couldMove', params)
  return message('steering.why.worthMore', { ...params, count: options.filter((option) => option.effect).length })
}

/** `options` are the substitutes for the vacant post. */
export function whyVacant(board: Board, options: readonly Option[]): Message[] {
  if (options.length === 0) return [message('steering.why.nobodyLeft')]
  const obstacles = tally(options)
  return [
    whyNotFilled(board, options),
    ...(obstacles.length ? [message('steering.why.peopleBlocked', { obstacles })] : []),
    ...limitsMet(board, options)
  ]
}

function whyNoPost(board: Board, rescuer: string, options: readonly Option[]): Message {
  const { post, holder, effect } = options.find((option) => option.effect && !option.holder) ?? options[0]
  if (!effect) return message('steering.why.noPostOpen', { rescuer })
  const params = { rescuer, post: nameOfPost(board, post), change: fitnessChange(effect) }
  if (!holder) return message('steering.why.couldFill', params)
  return message('steering.why.allFilled', { ...params, holder: labelOf(holder) })
}

/** `options` are the posts for the idle person. */
export function whyIdle(board: Board, rescuer: Rescuer, options: readonly Option[]): Message[] {
  if (options.length === 0) return [message('steering.why.noDemand')]
  const obstacles = tally(options)
  return [
    whyNoPost(board, labelOf(rescuer), options),
    ...(obstacles.length ? [message('steering.why.postsBlocked', { obstacles })] : []),
    ...limitsMet(board, options)
  ]
}
