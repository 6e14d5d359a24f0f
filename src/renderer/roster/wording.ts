import type { Location } from '@shared/model/case'
import { formatDay } from '@shared/text/dates'
import { formatFixed, formatNumber } from '@shared/text/format'
import { message, type Locale, type Message } from '@shared/text/message'
import { absenceText, patternText } from '@shared/roster/availability-text'
import { nameIn, type Catalogue, type CatalogueTask } from '@shared/roster/catalogue'
import { daysBetween } from '@shared/text/day'
import type { Entry, Fact, FactFields } from '@shared/roster/entries'
import { STANDARD_WORDS, TEACH_CHOICES, TEACH_FROM, wordFor } from '@shared/roster/levels'
import type { NewCertificate, Person } from '@shared/roster/people'
import type { Crossing } from './profile'
import type { Gap } from '@shared/roster/readiness'
import { levelOf, type Step } from '@shared/roster/replay'

const listed = (items: (string | Message)[]): Message => message('common.listed', { items })

export const levelText = (level: number): string => formatNumber(level, 4)

/** Shows at least 0.1 h for any training, so that someone just short of a standard does not read as needing none. */
export function hoursText(hours: number): Message {
  return message('common.hours', { count: formatFixed(hours > 0 ? Math.max(hours, 0.1) : 0) })
}

function statedParts(fact: FactFields, { skills }: Pick<Catalogue, 'skills'>): (string | Message)[] {
  const { kind, grade, practices, course, skill, hours, level } = fact
  const used = fact.skills?.map((id) => nameIn(skills, id)) ?? []
  const parts = [
    grade !== undefined && message('person.fact.grade', { grade: levelText(grade) }),
    practices !== undefined && message('person.fact.practices', { count: practices }),
    course,
    skill !== undefined && nameIn(skills, skill),
    hours !== undefined && message('common.hours', { count: hours }),
    used.length > 0 && message('person.fact.used', { skills: used }),
    level !== undefined &&
      message(kind === 'training' ? 'person.fact.assessedAt' : 'person.fact.level', { level: levelText(level) })
  ]
  return parts.filter((part): part is string | Message => Boolean(part))
}

/** What an entry states and its note, without its kind and day. */
export function factText(fact: Fact, catalogue: Pick<Catalogue, 'skills'>): Message {
  const parts = statedParts(fact, catalogue)
  if (!fact.note) return listed(parts)
  return parts.length ? message('person.fact.noted', { stated: listed(parts), note: fact.note }) : listed([fact.note])
}

export function effectText({ entry, before, after }: Step<Entry>): Message {
  if (entry.kind === 'standing') return listed([])
  if (entry.kind === 'deployment')
    return message('person.effect.practices', { before: before.practices, after: after.practices })
  return message('person.effect.level', {
    before: levelText(levelOf(before, entry.skill)),
    after: levelText(levelOf(after, entry.skill))
  })
}

export function sourceText(source: string | null | undefined): Message {
  if (!source) return message('roster.source.hand')
  if (source === 'programme') return message('programme.title')
  const [kind, id] = source.split(/:(.*)/s)
  return kind === 'import' || kind === 'incident' || kind === 'file'
    ? message(`roster.source.${kind}`, { id })
    : message('roster.source.other', { source })
}

export function lessonsText({ lessons }: Gap, { skills }: Pick<Catalogue, 'skills'>): Message {
  return listed(
    lessons.map(({ skill, hours }) =>
      message('person.lesson', { skill: nameIn(skills, skill), hours: hoursText(hours) })
    )
  )
}

export function crossingText({ skill, standard, day }: Crossing, shownDay: string, locale: Locale): Message {
  const params = { skill: skill.name, level: standardText(standard), day: formatDay(day, locale) }
  return message(day > shownDay ? 'person.crossing.coming' : 'person.crossing.past', params)
}

export function availabilityText(person: Person, locale: Locale): Message {
  const { available, absences, weekly, maxHours, retiredOn } = person
  if (retiredOn) return message('person.retiredFrom', { day: formatDay(retiredOn, locale) })
  if (!available) return message('person.unavailable')
  const parts = absences.map((absence) => absenceText(absence, locale))
  if (weekly.length > 0 || maxHours !== null) parts.push(patternText(person))
  if (parts.length === 0) return message('roster.status.available')
  return parts.reduce((first, second) => message('availability.both', { first, second }))
}

export function validityText({ issuedOn, expiresOn }: NewCertificate, day: string): Message {
  if (issuedOn !== null && day < issuedOn) return message('person.validity.notYet')
  if (expiresOn === null) return message('roster.noExpiry')
  const count = daysBetween(day, expiresOn)
  if (count < 0) return message('person.validity.expired', { count: -count })
  return count === 0 ? message('person.validity.lastDay') : message('person.validity.left', { count })
}

export function allowedTasksText(allowed: Person['tasks'], { tasks }: Pick<Catalogue, 'tasks'>): Message {
  if (!allowed) return message('common.allTasks')
  return allowed.length ? listed(allowed.map((id) => nameIn(tasks, id))) : message('common.none')
}

/** A level with the word that it earns. */
export function wordedLevel(level: number): Message {
  return message('roster.wordedLevel', { word: message(`roster.level.${wordFor(level)}`), level: levelText(level) })
}

/** A standard that is not exactly one of the words is shown as a plain number. */
export function standardText(standard: number): Message | string {
  return STANDARD_WORDS[wordFor(standard)] === standard ? wordedLevel(standard) : levelText(standard)
}

export function teachFromText(teachFrom: number = TEACH_FROM.anyone): Message {
  const choice = TEACH_CHOICES.find((key) => TEACH_FROM[key] === teachFrom)
  return choice
    ? message(`setup.skill.taught.${choice}`)
    : message('setup.skill.taught.from', { level: levelText(teachFrom) })
}

export function halfLifeText(days: number | null | undefined): Message {
  return days ? message('common.days', { count: Math.max(1, Math.round(days)) }) : message('catalogue.fading.never')
}

export function standardsText(standards: CatalogueTask['standards'], { skills }: Pick<Catalogue, 'skills'>): Message {
  const parts = Object.entries(standards).map(([skill, level]) =>
    message('audit.line', { label: nameIn(skills, skill), value: standardText(level) })
  )
  return parts.length ? listed(parts) : message('common.none')
}

export function locationText({ latitude, longitude }: Location): string {
  return `${latitude}°, ${longitude}°`
}
