import { formatNumber } from '@shared/text/format'
import type { Locale } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import { nameIn } from '@shared/roster/catalogue'
import type { Profile } from './profile'
import { allowedTasksText, availabilityText } from './wording'

/** A person's record as labels and values, for the screen and the record card. Empty values are left out. */
export function detailsOf({ person, catalogue }: Profile, locale: Locale): [label: string, value: string][] {
  const t = translator(locale)
  const details = {
    id: person.id,
    base: nameIn(catalogue.bases, person.base),
    crew: person.crew === null ? '' : nameIn(catalogue.crews, person.crew),
    phone: person.phone,
    email: person.email,
    grade: formatNumber(person.grade, 3),
    practices: formatNumber(person.practices),
    weight: formatNumber(person.weight, 3),
    availability: t(availabilityText(person, locale)),
    tasks: t(allowedTasksText(person.tasks, catalogue)),
    notes: person.notes
  }
  return (Object.keys(details) as (keyof typeof details)[])
    .filter((field) => details[field])
    .map((field) => [t(`roster.field.${field}`), details[field]])
}
