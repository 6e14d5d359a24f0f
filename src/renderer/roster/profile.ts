import type { PersonRecord } from '@shared/api/roster'
import { byId, own } from '@shared/records'
import { LONGEST_HALF_LIFE_DAYS, type CatalogueSkill, type CatalogueTask } from '@shared/roster/catalogue'
import { daysAfter, daysBetween } from '@shared/text/day'
import type { Entry } from '@shared/roster/entries'
import { daysUntilBelow, fadedLevel } from '@shared/roster/fading'
import { personOn, type PersonOnDay } from '@shared/roster/people'
import { abilityOn, levelOf, replay, type Step } from '@shared/roster/replay'

/** One person's record as it stood at the end of a day. */
export interface Profile extends Omit<PersonRecord, 'entries'> {
  day: string
  person: PersonOnDay
  /** Every entry, those after the day too, in the order in which they count. */
  steps: Step<Entry>[]
}

export function profileOn({ catalogue, person, entries, certificates }: PersonRecord, day: string): Profile {
  const skills = byId(catalogue.skills)
  const [steps, ability] = [replay(entries, skills), abilityOn(entries, skills, day)]
  return { day, catalogue, certificates, steps, person: personOn(person, ability, certificates, day) }
}

type Point = [day: string, level: number]

/** The entries up to the profile's day that bear on a skill. */
function stepsIn({ steps, day }: Profile, skill: string): Step<Entry>[] {
  return steps.filter(({ entry, after }) => {
    if (entry.day > day) return false
    if (entry.kind === 'deployment') return own(after.peaks, skill) !== undefined && entry.skills?.includes(skill)
    return 'skill' in entry && entry.skill === skill
  })
}

/** A skill's level after each of its entries up to the profile's day, and on that day. Empty without entries. */
export function curveOf(profile: Profile, skill: string): Point[] {
  const points = stepsIn(profile, skill).map(({ entry, after }): Point => [entry.day, levelOf(after, skill)])
  const last = points.at(-1)
  return last && last[0] < profile.day ? [...points, [profile.day, levelOf(profile.person, skill)]] : points
}

const POINTS_BETWEEN_ENTRIES = 16

/** The line through a skill's entries, with the fall between them, carried on to `until` with no further entries. */
export function lineOf(profile: Profile, skill: CatalogueSkill, until: string): Point[] {
  const parts = skill.halfLifeDays ? POINTS_BETWEEN_ENTRIES : 1
  return stepsIn(profile, skill.id).flatMap(({ entry, after }, at, steps) => {
    const span = daysBetween(entry.day, steps[at + 1]?.entry.day ?? until)
    const [level, peak] = [levelOf(after, skill.id), own(after.peaks, skill.id) ?? 0]
    // The fall is steepest at first, so the points lie closer there.
    const offsets = new Set(Array.from({ length: parts + 1 }, (_, part) => Math.round(span * (part / parts) ** 2)))
    return [...offsets].map((days): Point => [daysAfter(entry.day, days), fadedLevel(level, peak, days, skill)])
  })
}

export interface Crossing {
  skill: CatalogueSkill
  standard: number
  /** The first day below the standard. It may be past. */
  day: string
}

/** When fading takes, or last took, each of a task's skills below its standard. The soonest come first. */
export function crossingsOf(profile: Profile, task: CatalogueTask): Crossing[] {
  const crossings = profile.catalogue.skills.flatMap((skill): Crossing[] => {
    const standard = own(task.standards, skill.id)
    if (!standard || !skill.halfLifeDays) return []
    const steps = stepsIn(profile, skill.id)
    const at = steps.findLastIndex(({ after }) => levelOf(after, skill.id) >= standard)
    if (at < 0) return []
    const { entry, after } = steps[at]
    const days = daysUntilBelow(standard, levelOf(after, skill.id), own(after.peaks, skill.id) ?? 0, skill)
    if (days === null || days > LONGEST_HALF_LIFE_DAYS) return []
    const day = daysAfter(entry.day, days)
    // If the next entry came first, it was an assessment that put them below the standard.
    return day <= (steps[at + 1]?.entry.day ?? day) ? [{ skill, standard, day }] : []
  })
  return crossings.sort((a, b) => a.day.localeCompare(b.day))
}
