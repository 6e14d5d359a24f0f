import { message, someOf, type Message, type MessageKey, type MessageParams } from '../text/message'
import { cast, hasEquipment } from './crew-tasks'
import { goersTo, isWithCrew } from './crews'
import type { Leg } from './follow'
import { describeObjection } from './objection-messages'
import { objectionTo, OBJECTIONS, type Objection } from './objections'
import { labelOf, placeName, type Problem, type ProblemTask } from './problem'
import { MINUTE } from './time'
import { mayServeIn, originFor } from './tour'

/** A rule that one person or crew can break alone. */
export interface MoveRule {
  name: MoveRuleName
  /** Its number in docs/model.md. */
  rule: number
  /** What is wrong with the leg, or nothing. */
  judge(leg: Leg, problem: Problem): Message | false | undefined
}

export type MoveRuleName =
  | Objection
  | 'twoPosts'
  | 'underWay'
  | 'brokenTour'
  | 'wrongOrigin'
  | 'noRoute'
  | 'tooLate'
  | 'tooShortStay'
  | 'loneSpare'
  | 'crewApart'
  | 'crewSplit'
  | 'leftBehind'
  | 'onlySpares'
  | 'mixedTasks'
  | 'noEquipment'
  | 'rolesUnfilled'

/** A message that may name the leg's person, crew, origin, site, task and scenario. */
function about(
  { state, origin, site, task, crew }: Leg,
  problem: Problem,
  key: MessageKey,
  more?: MessageParams
): Message {
  return message(key, {
    rescuer: labelOf(state.rescuer),
    site: labelOf(site),
    scenario: labelOf(site.scenario),
    origin: placeName(problem, origin),
    ...(task && { task: labelOf(task) }),
    ...(crew && { crew: labelOf(crew.state.crew) }),
    ...more
  })
}

const inTurn = (leg: Leg, problem: Problem): boolean => mayServeIn(problem, leg.state, leg.site.scenarioIndex)

/** The rules of a whole crew speak once, on its first leg. */
const leadsCrew = (leg: Leg): leg is Leg & Required<Pick<Leg, 'crew'>> => leg.crew?.legs[0] === leg

const leadsCrewTask = (leg: Leg): leg is Leg & Required<Pick<Leg, 'crew'>> & { task: ProblemTask } =>
  leg.crew !== undefined && leg.task?.roles !== undefined && !leg.joinsIn

function willingness(name: Objection): MoveRule {
  return {
    name,
    rule: name === 'notRested' ? 3 : name === 'needsCrew' ? 12 : 6,
    judge(leg, problem) {
      const { state, site, task } = leg
      return !leg.alsoAt && objectionTo(problem, state, site, task) === name && describeObjection(problem, name, leg)
    }
  }
}

function tooShortStay(leg: Leg, problem: Problem): Message | false {
  const { scored, site } = leg
  if (scored?.arrival === undefined || scored.inTime || !inTurn(leg, problem) || (leg.crew && !leadsCrew(leg)))
    return false
  const { until = site.period.endsAt } = scored
  return about(leg, problem, until < site.period.endsAt - MINUTE ? 'rules.leavesTooSoon' : 'rules.tooShortStay', {
    rescuer: labelOf(leg.crew?.state.crew ?? leg.state.rescuer),
    arrival: problem.times.shown(scored.arrival),
    end: problem.times.shown(until),
    stay: problem.case.settings.minimumStayHours ?? 0
  })
}

/** In the order in which their messages are given. */
export const MOVE_RULES: readonly MoveRule[] = [
  {
    name: 'twoPosts',
    rule: 1,
    judge: (leg, problem) => leg.alsoAt && about(leg, problem, 'rules.twoPosts', { other: labelOf(leg.alsoAt) })
  },
  {
    name: 'underWay',
    rule: 1,
    judge: (leg, problem) =>
      !leg.alsoAt &&
      leg.site.scenarioIndex <= (leg.crew ?? leg).state.scenarioIndex &&
      about(leg, problem, inTurn(leg, problem) ? 'rules.crewUnderWay' : 'rules.underWay')
  },
  {
    name: 'brokenTour',
    rule: 1,
    judge: (leg, problem) =>
      !problem.byClock &&
      !leg.alsoAt &&
      !inTurn(leg, problem) &&
      leg.state.site &&
      about(leg, problem, 'rules.brokenTour', { other: labelOf(leg.state.site) })
  },
  {
    name: 'wrongOrigin',
    rule: 1,
    judge(leg, problem) {
      const actual = originFor(leg.state, leg.site.scenarioIndex)
      if (leg.origin === actual || leg.alsoAt || !inTurn(leg, problem)) return false
      return about(leg, problem, 'rules.wrongOrigin', { actual: placeName(problem, actual) })
    }
  },
  ...OBJECTIONS.map(willingness),
  {
    name: 'noRoute',
    rule: 2,
    judge: (leg, problem) => !leg.scored && !leg.alsoAt && about(leg, problem, 'rules.noRoute')
  },
  {
    name: 'tooLate',
    rule: 3,
    judge: (leg, problem) =>
      !problem.byClock &&
      leg.scored?.inTime === false &&
      about(leg, problem, 'rules.tooLate', {
        hours: leg.scored.responseHours,
        limit: problem.case.settings.maxResponseDays
      })
  },
  { name: 'tooShortStay', rule: 3, judge: tooShortStay },
  {
    name: 'loneSpare',
    rule: 11,
    judge: (leg, problem) => !leg.task && !leg.crew && !leg.alsoAt && about(leg, problem, 'rules.loneSpare')
  },
  {
    name: 'crewApart',
    rule: 11,
    judge: (leg, problem) =>
      leg.crew &&
      !isWithCrew(leg.crew.state, leg.state, leg.site.scenarioIndex) &&
      about(leg, problem, 'rules.crewApart')
  },
  {
    name: 'crewSplit',
    rule: 11,
    judge(leg, problem) {
      const other = leadsCrew(leg) && leg.crew.legs.find(({ site }) => site !== leg.site)
      return other && about(leg, problem, 'rules.crewSplit', { other: labelOf(other.site) })
    }
  },
  {
    name: 'leftBehind',
    rule: 11,
    judge(leg, problem) {
      if (!leadsCrew(leg)) return false
      const missing = goersTo(problem, leg.crew.state, leg.site)
        .filter((member) => !leg.crew.legs.some(({ state }) => state === member))
        .map(({ rescuer }) => labelOf(rescuer))
      return missing.length > 0 && about(leg, problem, 'rules.leftBehind', { members: someOf(missing) })
    }
  },
  {
    name: 'onlySpares',
    rule: 11,
    judge: (leg, problem) =>
      leadsCrew(leg) && leg.crew.legs.every(({ task }) => !task) && about(leg, problem, 'rules.onlySpares')
  },
  {
    name: 'mixedTasks',
    rule: 12,
    judge: (leg, problem) =>
      leadsCrewTask(leg) &&
      leg.crew.legs.some(({ task }) => task !== leg.task) &&
      about(leg, problem, 'rules.mixedTasks')
  },
  {
    name: 'noEquipment',
    rule: 12,
    judge: (leg, problem) =>
      leadsCrewTask(leg) &&
      !hasEquipment(leg.crew.state.crew, leg.task) &&
      about(leg, problem, 'rules.noEquipment', { equipment: leg.task.equipment ?? '' })
  },
  {
    name: 'rolesUnfilled',
    rule: 12,
    judge(leg, problem) {
      if (!leadsCrewTask(leg)) return false
      const goers = leg.crew.legs.map(({ state }) => state.rescuer)
      const { missing } = cast(problem, goers, leg.task, leg.site.period)
      return missing.length > 0 && about(leg, problem, 'rules.rolesUnfilled', { roles: someOf(missing.map(labelOf)) })
    }
  }
]

/** The first rule that any of these legs breaks. */
export function firstBrokenRule(
  problem: Problem,
  legs: readonly Leg[]
): { name: MoveRuleName; cause: Message } | undefined {
  for (const leg of legs) {
    for (const { name, judge } of MOVE_RULES) {
      const cause = judge(leg, problem)
      if (cause) return { name, cause }
    }
  }
  return undefined
}
