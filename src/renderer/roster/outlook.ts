import { DateTime } from 'luxon'
import { byId, groupBy, own } from '@shared/records'
import type { Catalogue, CatalogueTask } from '@shared/roster/catalogue'
import { daysAfter, daysBetween } from '@shared/text/day'
import { daysUntilBelow } from '@shared/roster/fading'
import { barFrom, isValidOn, statusOn, type Certificate, type PersonOnDay } from '@shared/roster/people'
import { levelOf, type Skills } from '@shared/roster/replay'

const MONTHS_AHEAD = 12

interface Drop {
  skill: string
  /** From the day that the person is shown on. 0 if the skill has already faded below the standard. */
  days: number
}

/** When fading takes each skill below the task's standard. Null for someone who would miss it even without fading. */
function dropsFor(person: PersonOnDay, task: CatalogueTask, skills: Skills): Drop[] | null {
  const drops: Drop[] = []
  for (const skill in task.standards) {
    const [standard, level] = [task.standards[skill], levelOf(person, skill)]
    const peak = own(person.peaks, skill) ?? level
    if (peak < standard) return null
    const days = level < standard ? 0 : daysUntilBelow(standard, level, peak, skills.get(skill) ?? {})
    if (days !== null) drops.push({ skill, days })
  }
  return drops
}

export interface Outlook {
  /** The first day, and the same day of each of the next twelve months. */
  days: string[]
  /** For each task of the catalogue, the people who are ready on each of those days. */
  ready: number[][]
}

/** Readiness if no one trains after `day`. Levels fade, certificates lapse, and planned absences and retirements count. */
export function outlookFrom(
  people: readonly PersonOnDay[],
  certificates: readonly Certificate[],
  catalogue: Pick<Catalogue, 'skills' | 'tasks'>,
  day: string
): Outlook {
  const first = DateTime.fromISO(day, { zone: 'utc' })
  const days = Array.from({ length: MONTHS_AHEAD + 1 }, (_, months) => first.plus({ months }).toFormat('yyyy-LL-dd'))
  const offsets = days.map((later) => daysBetween(day, later))
  const [skills, held] = [byId(catalogue.skills), groupBy(certificates, ({ person }) => person)]
  const ready = catalogue.tasks.map((task) => {
    const counts = days.map(() => 0)
    for (const person of people) {
      const drops = barFrom(person, task) !== 'notAllowed' && dropsFor(person, task, skills)
      if (!drops) continue
      const lasts = Math.min(...drops.map((drop) => drop.days))
      const licences = held.get(person.id)?.filter(({ kind }) => kind === task.certificate) ?? []
      days.forEach((later, at) => {
        const isCertified = task.certificate === null || licences.some((licence) => isValidOn(licence, later))
        if (offsets[at] < lasts && isCertified && statusOn(person, later) === 'available') counts[at] += 1
      })
    }
    return counts
  })
  return { days, ready }
}

export interface Refresher {
  person: PersonOnDay
  task: string
  /** The skills that fall below its standards within the time. */
  skills: string[]
  /** The first day below a standard. Null if that has already come. */
  dueOn: string | null
}

/** Those who have faded below a task's standards, or will within `within` days. The soonest come first. */
export function refreshersDue(
  people: readonly PersonOnDay[],
  catalogue: Pick<Catalogue, 'skills' | 'tasks'>,
  day: string,
  within: number
): Refresher[] {
  const skills = byId(catalogue.skills)
  const due: (Omit<Refresher, 'dueOn'> & { days: number })[] = []
  for (const person of people) {
    if (!person.peaks || statusOn(person, day) === 'retired') continue
    for (const task of catalogue.tasks) {
      if (barFrom(person, task) === 'notAllowed') continue
      const drops = dropsFor(person, task, skills)?.filter(({ days }) => days <= within)
      if (!drops?.length) continue
      const days = Math.min(...drops.map((drop) => drop.days))
      due.push({ person, task: task.id, skills: drops.map(({ skill }) => skill), days })
    }
  }
  return due
    .sort((a, b) => a.days - b.days)
    .map(({ days, ...row }) => ({ ...row, dueOn: days ? daysAfter(day, days) : null }))
}
