import type { Rescuer } from '@shared/model/case'
import { crewOf } from '@shared/model/crews'
import { penaltyFactor } from '@shared/model/gain'
import { describeObjection } from '@shared/model/objection-messages'
import type { Plan } from '@shared/model/plan'
import type { Post } from '@shared/model/posts'
import { labelOf, placeName } from '@shared/model/problem'
import type { ScoredAssignment, ScoredMove } from '@shared/model/move'
import { downToMinute } from '@shared/model/time'
import { startOfTour } from '@shared/model/tour'
import { compoundKey, groupBy, known, sumOf } from '@shared/records'
import { formatGap, isClosed } from '@shared/reports/gap'
import { siteLabeller } from '@shared/reports/site-label'
import { formatNumber } from '@shared/text/format'
import { message, type Message } from '@shared/text/message'
import { nameById, nameOf } from '@shared/text/names'
import { isPinned, postOf, sameMove, type Board } from '@shared/steering/board'
import { crewName, personName, postName } from './describe'
import type { Option } from './options'
import { postsFilledBy, type Effect } from './trial'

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
  if (!options.some(({ obstacle }) => obstacle === 'budget')) return []
  const left = Math.max(0, problem.budget - score.totals.cost)
  return [message('steering.why.budgetLeft', { left, budget: problem.case.settings.budget ?? 0 })]
}

/** What is known of the plan as a whole. Only a bound proves anything, and only for the plan that it came with. */
export function standingOf({ algorithm, gap }: Pick<Plan, 'algorithm' | 'gap'>): Message {
  if (algorithm === 'manual') return message('steering.why.edited')
  if (algorithm !== 'exact' || gap === null) return message('steering.why.unproved')
  return isClosed(gap) ? message('steering.why.best') : message('steering.why.within', { gap: formatGap(gap) })
}

function earlyEnd({ problem }: Board, { site, until }: ScoredMove): Message[] {
  if (until === undefined || until >= downToMinute(known(problem.sites, site).period.endsAt)) return []
  return [message('steering.why.leavesEarly', { time: problem.times.shown(until) })]
}

/** How the person gets there, and what that is worth. */
function accountOf(board: Board, held: ScoredAssignment): Message[] {
  const { problem } = board
  const { site, task } = postOf(board, held)
  const crew = crewOf(problem, known(problem.rescuers, held.rescuer))
  const journey = {
    rescuer: personName(problem, held.rescuer),
    training: held.trainingHours,
    travel: held.travelHours,
    origin: placeName(problem, held.origin),
    day: held.day,
    delay: held.delayHours,
    scenario: nameOf(site.scenario)
  }
  // The first of a crew carries the figures of its crew task.
  const together = task.roles ? known(board.score.sites, held.site).assignments : []
  const { penalty, gain } = together.find((move) => move.crew === held.crew && move.fillsPost) ?? held
  const needs = held.trainingHours > 0 ? 'trained' : 'ready'
  return [
    message(problem.byClock ? `steering.why.byClock.${needs}` : `steering.why.${needs}`, journey),
    ...(crew ? [message('steering.why.withCrew', { crew: nameOf(crew) })] : []),
    ...earlyEnd(board, held),
    message('steering.why.worth', {
      penalty,
      vacancy: site.vacancy * penaltyFactor(site, task),
      gain: formatNumber(gain, FITNESS_DECIMALS)
    })
  ]
}

/** `substitutes` are those for this post, and `posts` those for this person. */
export function whyHere(
  board: Board,
  held: ScoredAssignment,
  substitutes: readonly Option[],
  posts: readonly Option[]
): Message[] {
  const account = accountOf(board, held)
  if (board.settled.get(held.rescuer)?.some((done) => sameMove(done, held)))
    return [message('steering.why.underWay'), ...account]
  if (isPinned(board, held)) return [message('steering.why.pinned'), ...account]

  const [rival] = substitutes
  const elsewhere = posts.find(({ post }) => post.site.scenario.id === held.scenario)
  return [
    ...account,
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

/** For a move that costs no score. It names the posts that the move would leave vacant in turn. */
function couldMove({ problem }: Board, rescuer: string, effect: Effect): Message {
  const keyOf = ({ site, task }: ScoredAssignment): string => compoundKey(site, task)
  const after = groupBy(effect.after, keyOf)
  const label = siteLabeller(problem)
  const posts = [...groupBy(effect.before, keyOf)]
    .filter(([key, held]) => postsFilledBy(held) > postsFilledBy(after.get(key) ?? []))
    .map(([, [{ site, task }]]) =>
      message('steering.post', { task: nameById(problem.tasks, task), site: label(known(problem.sites, site)) })
    )
  const params = { rescuer, change: fitnessChange(effect) }
  return posts.length
    ? message('steering.why.movesVacancy', { ...params, posts })
    : message('steering.why.couldMove', params)
}

function whyNotFilled(board: Board, options: readonly Option[]): Message {
  const idle = options.find(
    ({ effect, rescuer }) => effect && !board.moves.has(rescuer.id) && !board.problem.afterFacts.has(rescuer)
  )
  const { rescuer, effect } = idle ?? options[0]
  if (!effect) return message('steering.why.nobodyCan')
  const params = { rescuer: labelOf(rescuer), change: fitnessChange(effect) }
  if (idle) return message('steering.why.idleCould', params)
  if (effect.fitness > -UNSEEN) return couldMove(board, params.rescuer, effect)
  return message('steering.why.worthMore', { ...params, count: options.filter((option) => option.effect).length })
}

function bestCrewMove(board: Board, { rescuer, effect }: Option): Message {
  if (!effect) return message('steering.why.noCrewCan')
  const crew = crewName(board.problem, rescuer)
  if (effect.fitness > -UNSEEN) return couldMove(board, crew, effect)
  return message('steering.why.crewWorthMore', { rescuer: crew, change: fitnessChange(effect) })
}

function whyNoCrew(board: Board, options: readonly Option[]): Message[] {
  const obstacles = tally(options.filter((option) => !option.effect))
  return [
    bestCrewMove(board, options[0]),
    ...(obstacles.length ? [message('steering.why.crewsBlocked', { obstacles })] : [])
  ]
}

/** `options` are the substitutes for the vacant post. */
export function whyVacant(board: Board, options: readonly Option[]): Message[] {
  if (options.length === 0) return [message('steering.why.nobodyLeft')]
  if (options[0].post.task.roles) return whyNoCrew(board, options)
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

/** Someone with no post in the plan may still be out: as a spare, or on an earlier order. */
function alreadyOut({ problem, moves }: Board, rescuer: Rescuer): Message[] {
  const crew = crewOf(problem, rescuer)
  const sitesOf = (list: readonly { site: string }[]): string[] => list.map(({ site }) => nameById(problem.sites, site))
  const begun = sitesOf(problem.facts.filter((fact) => fact.rescuer === rescuer.id))
  const asSpare = sitesOf(moves.get(rescuer.id) ?? [])
  return [
    ...(begun.length ? [message('steering.why.begun', { sites: begun })] : []),
    ...(crew && asSpare.length ? [message('steering.why.asSpare', { crew: nameOf(crew), sites: asSpare })] : [])
  ]
}

/** The first scenario still to come that someone misses through an absence, with its reasons. */
function firstAbsence({ problem }: Board, rescuer: Rescuer): Message[] {
  const state = startOfTour(problem, rescuer)
  const windows = state.availability?.windows
  const site = windows && problem.siteList.find(({ period, scenarioIndex }) => !period.over && !windows[scenarioIndex])
  return site ? [describeObjection(problem, 'away', { state, site, task: null })] : []
}

/** `options` are the posts for the person who has none. */
export function whyIdle(board: Board, rescuer: Rescuer, options: readonly Option[]): Message[] {
  if (options.length === 0) return [message('steering.why.noDemand')]
  const obstacles = tally(options)
  return [
    ...alreadyOut(board, rescuer),
    ...firstAbsence(board, rescuer),
    whyNoPost(board, labelOf(rescuer), options),
    ...(obstacles.length ? [message('steering.why.postsBlocked', { obstacles })] : []),
    ...limitsMet(board, options)
  ]
}

function bestSiteOf({ problem }: Board, moves: readonly ScoredMove[], sites: readonly Option[]): Message {
  const open = sites.filter(
    ({ effect, post }) => effect && (!moves.length || post.site.scenario.id === moves[0].scenario)
  )
  const best = (moves.length ? undefined : open.find(({ holder }) => !holder)) ?? open.at(0)
  if (!best?.effect) return message(moves.length ? 'steering.crew.nowhereElse' : 'steering.crew.nowhere')
  const params = { site: nameOf(best.post.site), change: fitnessChange(best.effect) }
  if (moves.length) return message('steering.crew.elsewhere', params)
  return best.holder
    ? message('steering.crew.allFilled', { ...params, holder: crewName(problem, best.holder) })
    : message('steering.crew.couldGo', params)
}

/** `moves` are the crew's at one site, or none if it is not sent. `sites` and `substitutes` are its ranked options. */
export function whyCrew(
  board: Board,
  moves: readonly ScoredMove[],
  sites: readonly Option[],
  substitutes: readonly Option[]
): Message[] {
  const obstacles = tally(sites.filter(({ effect }) => !effect))
  const fills = message('steering.crew.fills', {
    posts: message('common.posts', { count: postsFilledBy(moves) }),
    people: message('common.people', { count: moves.length }),
    gain: formatNumber(
      sumOf(moves, ({ gain }) => gain),
      FITNESS_DECIMALS
    )
  })
  const rival = substitutes.at(0)
  return [
    ...(moves.length ? [fills, ...earlyEnd(board, moves[0])] : []),
    ...(rival?.effect
      ? [
          message('steering.crew.rival', {
            crew: crewName(board.problem, rival.rescuer),
            change: fitnessChange(rival.effect)
          })
        ]
      : []),
    bestSiteOf(board, moves, sites),
    ...(obstacles.length ? [message('steering.crew.blocked', { obstacles })] : [])
  ]
}
