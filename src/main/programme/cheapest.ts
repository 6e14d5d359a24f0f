import type { Case } from '@shared/model/case'
import type { Lesson } from '@shared/model/learning'
import { spendingLimit } from '@shared/model/needs'
import { solveOptionsSchema, type Solution, type SolveOptions } from '@shared/model/solve-options'
import { lessonsToBeReady } from './lessons'
import type { Programme, ProgrammeLesson, Target, Terms } from '@shared/programme/programme'
import { byId, groupBy, known, sumOf } from '@shared/records'
import { refusal } from '@shared/refusal'
import { nameIn } from '@shared/roster/catalogue'
import { daysBetween } from '@shared/text/day'
import { statusOn } from '@shared/roster/people'
import { LIMITS } from '@shared/limits'
import { rosterOnDay } from '../roster/as-of'
import { Deadline } from '../solver/deadline'
import type { Database } from '../store/store'
import { withinBudget } from './budget'
import { costOf, courseOf, PlanningCase, type BaseOptions, type Choice } from './planning-case'

export type Solver = (theCase: Case, options: SolveOptions) => Promise<Solution>

const TIME_LIMIT_SECONDS = 120
/** A case that comes after the time is up still gets this long. */
const LEAST_SECONDS = 5
const BOUND_ROUNDING = 1e-6
/** Bases do not depend on each other, and the solver's work for each person grows with the number of sites. */
const BASES_IN_A_CASE = 20

/** What each person who is available on the date would need for each target of their base. */
export function optionsFor(db: Database, targets: readonly Target[], { by, classesFrom }: Terms): BaseOptions[] {
  if (classesFrom > by) throw refusal('programme.refused.classesAfter')
  const inClass = byId(rosterOnDay(db, classesFrom).people)
  const { people, catalogue } = rosterOnDay(db, by)
  const [tasks, skills, days] = [byId(catalogue.tasks), byId(catalogue.skills), daysBetween(classesFrom, by)]
  const available = people.filter((person) => statusOn(person, by) === 'available')
  const atBase = groupBy(available, ({ base }) => base)
  const wanted = targets.filter((target) => target.people > 0)
  return [...groupBy(wanted, ({ base }) => base)].map(([base, own]) => {
    if (own.length > LIMITS.targetsPerBase)
      throw refusal('programme.refused.tooManyTasks', {
        base: nameIn(catalogue.bases, base),
        limit: LIMITS.targetsPerBase
      })
    const trainees = (atBase.get(base) ?? []).map((onDate) => {
      const trainee = { onDate, inClass: known(inClass, onDate.id), days }
      const lessons = own.map(({ task }) => lessonsToBeReady(trainee, known(tasks, task), skills))
      return { id: onDate.id, name: onDate.name, lessons }
    })
    return { targets: own, people: trainees.filter(({ lessons }) => lessons.some(Boolean)) }
  })
}

type Outcome = Pick<Programme, 'cost' | 'hours' | 'missing' | 'targets' | 'lessons'>

function outcomeOf(bases: readonly BaseOptions[], choices: Choice[]): Outcome {
  const outcomes = bases.map(({ targets }) =>
    targets.map((target) => ({ ...target, ready: 0, trained: 0, missing: target.people }))
  )
  const lessons = choices
    .sort((a, b) => a.base - b.base || a.person - b.person)
    .flatMap((choice): ProgrammeLesson[] => {
      const { id, name, lessons: courses } = bases[choice.base].people[choice.person]
      const [outcome, course = []] = [outcomes[choice.base][choice.target], courses[choice.target]]
      outcome[course.length ? 'trained' : 'ready']++
      outcome.missing--
      const { base, task } = outcome
      return course.map(({ skill, hours, cost, from, to }) => ({
        person: id,
        name,
        base,
        task,
        skill,
        hours,
        cost,
        from,
        to
      }))
    })
  const targets = outcomes.flat()
  return {
    cost: sumOf(lessons, ({ cost }) => cost),
    hours: sumOf(lessons, ({ hours }) => hours),
    missing: sumOf(targets, ({ missing }) => missing),
    targets,
    lessons
  }
}

/** The cheapest way to leave the fewest missing, with no budget. `bound` is null if the search ended before its proof. */
async function solveBases(
  bases: readonly BaseOptions[],
  solver: Solver
): Promise<{ choices: Choice[]; bound: number | null }> {
  const deadline = new Deadline(TIME_LIMIT_SECONDS)
  let [choices, bound, isProven] = [[] as Choice[], 0, true]
  for (let first = 0; first < bases.length; first += BASES_IN_A_CASE) {
    const some = bases.slice(first, first + BASES_IN_A_CASE)
    if (!some.some(({ people }) => people.some(({ lessons }) => lessons.some(Boolean)))) continue
    const planning = new PlanningCase(some)
    const timeLimitSeconds = Math.max(deadline.secondsLeft ?? 0, LEAST_SECONDS)
    const { plan, timedOut } = await solver(planning.toCase(), solveOptionsSchema.parse({ gap: 0, timeLimitSeconds }))
    choices = choices.concat(planning.choicesIn(plan).map((choice) => ({ ...choice, base: first + choice.base })))
    bound += planning.leastCost(plan)
    isProven &&= !timedOut && (plan.gap ?? 1) <= BOUND_ROUNDING
  }
  return { choices, bound: isProven ? bound : null }
}

/** Cost cannot tell a long free lesson from none at all. So the posts that cost nothing are filled again, by their hours. */
async function withFewestFreeHours(
  bases: readonly BaseOptions[],
  choices: Choice[],
  solver: Solver
): Promise<Choice[]> {
  const isPaid = (choice: Choice): boolean => costOf(courseOf(bases, choice)) > 0
  if (choices.every((choice) => isPaid(choice) || courseOf(bases, choice).length === 0)) return choices
  const byHours = (course?: Lesson[]): Lesson[] | undefined =>
    course && costOf(course) === 0 ? course.map((lesson) => ({ ...lesson, cost: lesson.hours })) : undefined
  const free = bases.map(({ targets, people }) => ({
    targets: targets.map((target) => ({ ...target })),
    people: people.map((person) => ({ ...person, lessons: person.lessons.map(byHours) }))
  }))
  const paid = choices.filter(isPaid)
  for (const { base, person, target } of paid) {
    free[base].targets[target].people--
    free[base].people[person].lessons = []
  }
  const refilled = paid.concat((await solveBases(free, solver)).choices)
  // A search that ran out of time may have filled fewer.
  return refilled.length < choices.length ? choices : refilled
}

/** The lessons that leave the fewest missing within the budget, and of those the cheapest. */
export async function cheapestProgramme(
  bases: readonly BaseOptions[],
  terms: Terms,
  solver: Solver
): Promise<Programme> {
  const { choices, bound } = await solveBases(bases, solver)
  const whole = outcomeOf(bases, choices)
  const budget = terms.budget ?? Infinity
  const isShort = whole.cost > spendingLimit(budget)
  const affordable = isShort ? withinBudget(bases, choices, budget) : choices
  const outcome = outcomeOf(bases, await withFewestFreeHours(bases, affordable, solver))
  return {
    ...terms,
    ...outcome,
    leastCost: bound === null ? null : Math.max(0, outcome.cost - Math.max(0, whole.cost - bound)),
    withoutBudget: isShort ? { cost: whole.cost, missing: whole.missing } : null
  }
}
