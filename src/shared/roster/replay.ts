import type { Skill } from '../model/case'
import { learningIndex, levelAfter } from '../model/learning'
import { known, own } from '../records'
import type { Fact } from './entries'

/** The practices after which experience speeds learning no further. */
export const OPTIMAL_PRACTICES = 5

export interface Ability {
  grade: number
  practices: number
  /** Only the skills that have an entry. The others are 0. */
  levels: Record<string, number>
  /** Some level has been assessed, or stated by a roster. */
  assessed: boolean
}

export type Skills = ReadonlyMap<string, Pick<Skill, 'difficulty'>>
type Numbered = Fact & { id: number }

export function newcomer(): Ability {
  return { grade: 1, practices: 0, levels: {}, assessed: false }
}

export function levelOf(ability: Pick<Ability, 'levels'>, skill: string): number {
  return own(ability.levels, skill) ?? 0
}

export function learningIndexOf({ grade, practices }: Pick<Ability, 'grade' | 'practices'>): number {
  return learningIndex(grade, practices, OPTIMAL_PRACTICES)
}

/** Within a day: what a roster states, hours of training, assessed levels, deployments. */
function placeInDay(fact: Fact): [stage: number, within: number] {
  switch (fact.kind) {
    case 'standing':
    case 'startingLevel':
      return [0, 0]
    case 'training':
      // The order of hours changes only the last digits, but those too should not depend on who typed first.
      return fact.level === undefined ? [1, fact.hours] : [2, fact.level]
    case 'assessment':
      return [2, fact.level]
    case 'deployment':
      return [3, 0]
  }
}

/** The order in which entries count. Of two rosters for one day, the one recorded later corrects the other. */
export function ledgerOrder(a: Numbered, b: Numbered): number {
  if (a.day !== b.day) return a.day < b.day ? -1 : 1
  const first = placeInDay(a)
  const second = placeInDay(b)
  return first[0] - second[0] || first[1] - second[1] || a.id - b.id
}

function apply(ability: Ability, fact: Fact, skills: Skills): void {
  if (fact.kind === 'deployment') ability.practices += 1
  else if (fact.kind === 'standing') {
    ability.grade = fact.grade ?? ability.grade
    ability.practices = fact.practices ?? ability.practices
  } else if (fact.level !== undefined) {
    ability.levels[fact.skill] = fact.level
    ability.assessed = true
  } else if (fact.kind === 'training') {
    const { skill, hours } = fact
    ability.levels[skill] = levelAfter(levelOf(ability, skill), hours, known(skills, skill), learningIndexOf(ability))
  }
}

/** What one person's entries, in any order, come to at the end of `day`. */
export function abilityOn(entries: readonly Numbered[], skills: Skills, day: string): Ability {
  const ability = newcomer()
  for (const entry of entries.filter((entry) => entry.day <= day).sort(ledgerOrder)) apply(ability, entry, skills)
  return ability
}

export interface Step<E> {
  entry: E
  before: Ability
  after: Ability
}

/** One person's entries in the order in which they count, each with its effect. */
export function replay<E extends Numbered>(entries: readonly E[], skills: Skills): Step<E>[] {
  let after = newcomer()
  return [...entries].sort(ledgerOrder).map((entry) => {
    const before = after
    after = { ...before, levels: { ...before.levels } }
    apply(after, entry, skills)
    return { entry, before, after }
  })
}
