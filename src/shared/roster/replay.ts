import type { Skill } from '../model/case'
import { learningIndex, levelAfter } from '../model/learning'
import { known, own } from '../records'
import { daysBetween } from '../text/day'
import type { Fact } from './entries'
import { fadedLevel, levelAfterUse, type Fading } from './fading'

/** The practices after which experience speeds learning no further. */
export const OPTIMAL_PRACTICES = 5

export interface Ability {
  grade: number
  practices: number
  /** Only the skills that have an entry. The others are 0. */
  levels: Record<string, number>
  /** For each of those skills that fades, the highest level since the last assessed or stated one. */
  peaks?: Record<string, number>
  /** Some level has been assessed, or stated by a roster. */
  assessed: boolean
}

export type SkillCurve = Pick<Skill, 'difficulty'> & Fading
export type Skills = ReadonlyMap<string, SkillCurve>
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
function placeInDay(fact: Fact): [rank: number, within: number] {
  switch (fact.kind) {
    case 'standing':
    case 'startingLevel':
      return [0, 0]
    case 'training':
      // Classes are sorted by hours, so that even rounding does not depend on the order in which they were entered.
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

function setLevel(ability: Ability, skill: string, level: number, peak: number, skills: Skills): void {
  ability.levels[skill] = level
  if (skills.get(skill)?.halfLifeDays) (ability.peaks ??= {})[skill] = peak
}

export function applyFact(ability: Ability, fact: Fact, skills: Skills): void {
  if (fact.kind === 'deployment') {
    ability.practices += fact.practices ?? 1
    for (const skill of new Set(fact.skills)) {
      const peak = own(ability.peaks, skill)
      if (peak !== undefined) ability.levels[skill] = levelAfterUse(ability.levels[skill], peak)
    }
  } else if (fact.kind === 'standing') {
    ability.grade = fact.grade ?? ability.grade
    ability.practices = fact.practices ?? ability.practices
  } else if (fact.level !== undefined) {
    setLevel(ability, fact.skill, fact.level, fact.level, skills)
    ability.assessed = true
  } else if (fact.kind === 'training') {
    const { skill, hours } = fact
    const level = levelAfter(levelOf(ability, skill), hours, known(skills, skill), learningIndexOf(ability))
    setLevel(ability, skill, level, Math.max(level, own(ability.peaks, skill) ?? 0), skills)
  }
}

function fade({ levels, peaks }: Ability, from: string, to: string, skills: Skills): void {
  if (!peaks || from === to) return
  const days = daysBetween(from, to)
  for (const skill in peaks) levels[skill] = fadedLevel(levels[skill], peaks[skill], days, known(skills, skill))
}

function copyOf<A extends Ability>(ability: A): A {
  return { ...ability, levels: { ...ability.levels }, ...(ability.peaks && { peaks: { ...ability.peaks } }) }
}

/** A copy of someone as they are on `from`, with the levels that they will have on `to` if nothing is recorded between. */
function fadedUntil<A extends Ability>(ability: A, from: string, to: string, skills: Skills): A {
  const later = copyOf(ability)
  fade(later, from, to, skills)
  return later
}

/** What one person's entries, in any order, come to at the end of `day`. */
export function abilityOn(entries: readonly Numbered[], skills: Skills, day: string): Ability {
  const ability = newcomer()
  let last = day
  for (const entry of entries.filter((entry) => entry.day <= day).sort(ledgerOrder)) {
    fade(ability, last, entry.day, skills)
    applyFact(ability, entry, skills)
    last = entry.day
  }
  fade(ability, last, day, skills)
  return ability
}

export interface Step<E> {
  entry: E
  /** Already faded up to the entry's day. */
  before: Ability
  after: Ability
}

/** One person's entries in the order in which they count, each with its effect. */
export function replay<E extends Numbered>(entries: readonly E[], skills: Skills): Step<E>[] {
  let after = newcomer()
  return [...entries].sort(ledgerOrder).map((entry, at, sorted) => {
    const before = fadedUntil(after, (sorted[at - 1] ?? entry).day, entry.day, skills)
    after = copyOf(before)
    applyFact(after, entry, skills)
    return { entry, before, after }
  })
}
