import type { Rescuer } from '../model/case'
import { mayTakeAsCrew } from '../model/crew-tasks'
import { isCrew, moverOf, paceOf } from '../model/crews'
import { follow } from '../model/follow'
import { travelGroups } from '../model/groups'
import { postIndex } from '../model/posts'
import { labelOf, type Problem, type ProblemSite, type ProblemTask } from '../model/problem'
import type { Score } from '../model/score'
import { withinBudget } from '../model/shared-limits'
import { scoreMove, type ScoredAssignment } from '../model/move'
import { objectionToTask, untaughtSkill } from '../model/objections'
import { trainingTotals } from '../model/tour'
import { compoundKey, groupBy, known, sumOf } from '../records'
import { crewWait, LONG_WAIT_HOURS } from '../setup/crews'
import { message, someOf, type Message } from '../text/message'
import { nameById, nameOf } from '../text/names'
import { peopleAtHome, postFinder, vacantIn, type AtHome } from './at-home'
import { coverageBySite } from './coverage'
import { siteLabeller } from './site-label'
import { unattendedStretches } from './unattended'

function unstaffedTasks(problem: Problem, score: Score): Message[] {
  const label = siteLabeller(problem)
  const sites = coverageBySite(problem, score).filter(({ site }) => !site.period.over)
  return problem.taskList.flatMap((task) => {
    const empty = sites.filter(({ tasks }) => tasks[task.index].posts > 0 && tasks[task.index].filled === 0)
    const names = someOf(empty.map(({ site }) => label(site)))
    return empty.length ? [message('plan.check.unstaffed', { task: nameOf(task), sites: names })] : []
  })
}

function unattendedTasks(problem: Problem, score: Score): Message[] {
  const label = siteLabeller(problem)
  const stretches = unattendedStretches(problem, score.moves).map(({ site, task, span }) => {
    const [from, until] = span.map((moment) => problem.times.shown(moment))
    const [day, time] = until.split(' ')
    const to = from.startsWith(day) ? time : until
    return message('plan.check.stretch', { task: nameOf(task), site: label(site), from, to })
  })
  return stretches.length ? [message('plan.check.unattended', { stretches: someOf(stretches) })] : []
}

/** A crew is named once for all its members. */
function namesOf(problem: Problem, people: Iterable<Rescuer>): (string | Message)[] {
  const movers = new Set([...people].map((person) => moverOf(problem, person)))
  return someOf([...movers].map((mover) => (isCrew(mover) ? nameOf(mover) : labelOf(mover))))
}

/** Someone who has served already counts only if, after their rest, they would be there as soon as a learner. */
function readyInstead(score: Score, learners: ScoredAssignment[], atHome: AtHome[][]): AtHome[] {
  const { problem, moves } = score
  const task = known(problem.tasks, learners[0].task)
  const at = known(problem.sites, learners[0].site).scenarioIndex
  const slowest = new Map<string, number>()
  for (const { site, delayHours } of learners) slowest.set(site, Math.max(delayHours, slowest.get(site) ?? 0))
  const nearest = postFinder(problem, at, task, ({ id }) => slowest.has(id))
  const learnersFrom = groupBy(learners, ({ origin }) => origin)
  const leaving = groupBy(moves, ({ origin }) => origin)
  // A learner who goes on from the same site would give up their place within its redispatch limit.
  const mayLeave = (origin: string): boolean =>
    learnersFrom.has(origin) || (leaving.get(origin)?.length ?? 0) < (problem.sites.get(origin)?.mayLeave ?? Infinity)
  // Those who take over at the next change of shift do not stay home: they are its relief.
  const relief = problem.periods[at].shiftChangeAfter ? problem.case.scenarios[at + 1].id : undefined
  return atHome[at].filter(({ state, later }) => {
    if (later && later.scenario === relief) return false
    if (objectionToTask(problem, state.rescuer, task, problem.periods[at])) return false
    if (trainingTotals(problem, state, task).trainingHours > 0) return false
    const move = nearest(state)
    return move && mayLeave(move.origin) && (state.scenarioIndex < 0 || move.delayHours <= known(slowest, move.site))
  })
}

function learnersForReady(problem: Problem, score: Score, atHome: AtHome[][]): Message[] {
  const trained = score.assignments.filter(({ trainingHours }) => trainingHours > 0)
  const found = [...groupBy(trained, ({ scenario, task }) => compoundKey(scenario, task)).values()]
    .map((learners) => ({ learners, ready: readyInstead(score, learners, atHome) }))
    .filter(({ ready }) => ready.length > 0)
  if (found.length === 0) return []
  const waiting = found.flatMap((each) => each.ready)
  const ready = new Set(waiting.map(({ state }) => state.rescuer))
  const people = message('plan.check.readyPeople', { count: ready.size })
  const kept = new Set(waiting.filter(({ later }) => later).map(({ state }) => state.rescuer)).size
  return [
    message('plan.check.learners', {
      count: sumOf(found, ({ learners }) => learners.length),
      tasks: [...new Set(found.map(({ learners }) => nameById(problem.tasks, learners[0].task)))],
      people: kept ? message('plan.check.keptForLater', { people, count: kept }) : people,
      names: namesOf(problem, ready)
    })
  ]
}

/** For the first scenario in which someone waits for a later one though they could fill a post. */
function heldBack(problem: Problem, score: Score, atHome: AtHome[][]): Message[] {
  for (const [at, people] of atHome.entries()) {
    const sites = problem.siteList.filter(({ scenarioIndex }) => scenarioIndex === at)
    const finders = problem.taskList.map((task) =>
      postFinder(problem, at, task, (site) => vacantIn(score, site, task) > 0)
    )
    const waiting = people.filter(
      ({ state, later }) =>
        later &&
        problem.taskList.some(
          (task) => !objectionToTask(problem, state.rescuer, task, problem.periods[at]) && finders[task.index](state)
        )
    )
    if (waiting.length === 0) continue
    const vacant = sumOf(sites, (site) => sumOf(problem.taskList, (task) => vacantIn(score, site, task)))
    const later = new Set(
      waiting.flatMap((one) => (one.later ? [nameOf(known(problem.scenarios, one.later.scenario))] : []))
    )
    return [
      message('plan.check.heldBack', {
        count: waiting.length,
        later: [...later],
        scenario: nameOf(problem.case.scenarios[at]),
        posts: message('plan.check.vacantPosts', { count: vacant }),
        names: namesOf(
          problem,
          waiting.map(({ state }) => state.rescuer)
        )
      })
    ]
  }
  return []
}

/**
 * Gives each person who stays home the nearest vacant post that only the rule on teaching keeps them from. Someone
 * who has a later post is left out, since they might fill this one only by giving that one up.
 */
function untaught(problem: Problem, score: Score, atHome: AtHome[][]): Message[] {
  if (!problem.case.skills.some(({ teachFrom }) => teachFrom)) return []
  const taken = new Int32Array(problem.open.length)
  const hasRoom = (site: ProblemSite, task: ProblemTask): boolean =>
    vacantIn(score, site, task) > taken[postIndex(problem, site, task)]
  const busy = new Set<string>()
  const skills = new Set<string>()
  let spent = score.totals.cost
  atHome.forEach((people, at) => {
    for (const task of problem.taskList) {
      const nearest = postFinder(problem, at, task, (site) => hasRoom(site, task))
      for (const { state, later } of people) {
        if (later) continue
        const { rescuer } = state
        const skill = untaughtSkill(problem, rescuer, task)
        if (
          !skill ||
          busy.has(rescuer.id) ||
          objectionToTask(problem, rescuer, task, problem.periods[at]) !== 'notTaught'
        )
          continue
        const move = nearest(state)
        if (!move || !withinBudget(problem, spent + move.cost)) continue
        taken[postIndex(problem, known(problem.sites, move.site), task)]++
        busy.add(rescuer.id)
        skills.add(nameOf(skill))
        spent += move.cost
      }
    }
  })
  return skills.size
    ? [message('plan.check.untaught', { count: sumOf(taken, (count) => count), skills: [...skills] })]
    : []
}

/** A crew that would leave much sooner without one of its members. */
function waitingCrews(problem: Problem, score: Score): Message[] {
  const byCrew = groupBy(score.moves, ({ crew }) => crew)
  const waits = [...problem.crews.values()].flatMap((crew) => {
    const stops = (byCrew.get(crew.id) ?? []).map(({ rescuer, origin, site, task }) => ({
      origin,
      rescuer: known(problem.rescuers, rescuer),
      site: known(problem.sites, site),
      task: task === null ? null : known(problem.tasks, task)
    }))
    return follow(problem, crew, stops).flatMap((leg) => {
      const others = leg.crew?.legs.filter((other) => other !== leg) ?? []
      const rest = others.map(({ state }) => state.rescuer)
      if (leg.task?.roles && !mayTakeAsCrew(problem, crew, rest, leg.task, leg.site.period)) return []
      const sooner = others.length ? scoreMove(problem, others[0], paceOf(problem, others)) : undefined
      const hours = leg.scored && sooner ? leg.scored.delayHours - sooner.delayHours : 0
      return hours + 1e-9 >= LONG_WAIT_HOURS ? [crewWait(crew, leg.state.rescuer, hours)] : []
    })
  })
  return waits.length ? [message('plan.check.crewWaits', { waits: someOf(waits) })] : []
}

function loneTravellers(problem: Problem, score: Score): Message[] {
  const alone = new Set(
    travelGroups(problem.byClock ? score.moves : []).flatMap(({ members: [first, second] }) =>
      !second && first.travelHours > 0 ? [labelOf(known(problem.rescuers, first.rescuer))] : []
    )
  )
  return alone.size ? [message('plan.check.alone', { count: alone.size, names: someOf([...alone]) })] : []
}

/** What a commander should know before signing a plan that breaks no rule. */
export function planWarnings(problem: Problem, score: Score): Message[] {
  const atHome = peopleAtHome(problem, score)
  return [
    ...unstaffedTasks(problem, score),
    ...unattendedTasks(problem, score),
    ...learnersForReady(problem, score, atHome),
    ...heldBack(problem, score, atHome),
    ...untaught(problem, score, atHome),
    ...waitingCrews(problem, score),
    ...loneTravellers(problem, score)
  ]
}
