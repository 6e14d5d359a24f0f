import { own } from '@shared/records'
import { nameIn } from '@shared/roster/catalogue'
import { detailsOf } from '../roster/details'
import { crossingsOf, type Profile } from '../roster/profile'
import { gapFor } from '@shared/roster/readiness'
import { levelOf } from '@shared/roster/replay'
import {
  crossingText,
  effectText,
  factText,
  hoursText,
  lessonsText,
  standardText,
  validityText,
  wordedLevel
} from '../roster/wording'
import { formatDay } from '@shared/text/dates'
import { formatFixed } from '@shared/text/format'
import { message, type Message } from '@shared/text/message'
import { locale, t } from '../i18n'
import { small, strong } from '../printing/blocks'
import {
  isolated,
  type Block,
  type Field,
  type PrintDocument,
  type Printout,
  type TableBlock
} from '../printing/printout'
import { skillChart } from './skill-chart'

const FIELDS_A_ROW = 3

const dayText = (day: string | null): string => (day ? formatDay(day, locale.value) : '–')

function fields(profile: Profile): Block {
  const all = detailsOf(profile, locale.value).map(([label, value]): Field => ({ label, value }))
  const rows = Array.from({ length: Math.ceil(all.length / FIELDS_A_ROW) }, (_, row) =>
    all.slice(row * FIELDS_A_ROW, (row + 1) * FIELDS_A_ROW)
  )
  return { kind: 'fields', rows }
}

function levels({ person, catalogue: { skills, tasks } }: Profile): TableBlock {
  const standardsIn = (skill: string): Message[] =>
    tasks
      .filter(({ standards }) => own(standards, skill))
      .map(({ name, standards }) => message('audit.line', { label: name, value: standardText(standards[skill]) }))
  return {
    kind: 'table',
    caption: t('person.card.levels'),
    columns: [
      { title: t('common.skill'), width: 2 },
      { title: t('roster.field.level'), width: 1.8 },
      { title: t('catalogue.field.standards'), width: 5 }
    ],
    rows: skills.map(({ id, name }) => [
      name,
      strong(t(wordedLevel(levelOf(person, id)))),
      small(t('common.listed', { items: standardsIn(id) }))
    ])
  }
}

function curves(profile: Profile): Block {
  const { option, height } = skillChart(profile)
  return { kind: 'chart', caption: t('person.curves.title'), height, option }
}

function needs(profile: Profile): TableBlock {
  const { person, catalogue, day } = profile
  return {
    kind: 'table',
    caption: t('person.needs.title'),
    columns: [
      { title: t('common.task'), width: 2.4 },
      { title: t('roster.filter.readiness'), width: 1.5 },
      { title: t('person.entry.details'), width: 4.5 },
      { title: t('person.needs.time'), numeric: true },
      { title: t('roster.field.cost'), numeric: true }
    ],
    rows: catalogue.tasks.map((task) => {
      const gap = gapFor(person, task, catalogue.skills)
      const crossings = crossingsOf(profile, task).map((crossing) => crossingText(crossing, day, locale.value))
      const details = gap.lessons.length ? [lessonsText(gap, catalogue), ...crossings] : crossings
      return [
        task.name,
        t(`readiness.state.${gap.readiness}`),
        small(t('common.listed', { items: details })),
        t(hoursText(gap.hours)),
        formatFixed(gap.cost, 2)
      ]
    })
  }
}

function certificates({ certificates: held, catalogue, day }: Profile): TableBlock {
  return {
    kind: 'table',
    caption: t('person.certificates.title'),
    columns: (['kind', 'issuedOn', 'expiresOn', 'status', 'note'] as const).map((field) => ({
      title: t(`roster.field.${field}`)
    })),
    rows: held.map((certificate) => [
      nameIn(catalogue.certificateKinds, certificate.kind),
      dayText(certificate.issuedOn),
      dayText(certificate.expiresOn),
      t(validityText(certificate, day)),
      certificate.note
    ])
  }
}

function history({ steps, catalogue, day }: Profile): TableBlock {
  return {
    kind: 'table',
    caption: t('person.history.title'),
    columns: [
      { title: t('common.date'), width: 1.1 },
      { title: t('person.entry.kind'), width: 1.4 },
      { title: t('person.entry.details'), width: 3.6 },
      { title: t('person.entry.effect'), width: 1.6 }
    ],
    rows: steps
      .filter(({ entry }) => entry.day <= day)
      .map((step) => [
        dayText(step.entry.day),
        t(`person.kind.${step.entry.kind}`),
        t(factText(step.entry, catalogue)),
        t(effectText(step))
      ])
  }
}

/** One person's record as it stood on the profile's day. */
export function recordCard(profile: Profile): Printout {
  const { name, id, assessed, levels: recorded } = profile.person
  const card = (): PrintDocument => ({
    title: name,
    subtitle: t('person.card.asOf', { day: dayText(profile.day) }),
    reference: id,
    footer: t('person.card.title', { name: isolated(name) }),
    blocks: [
      fields(profile),
      ...(assessed ? [] : [{ kind: 'text', text: t('person.unassessed') } as const]),
      levels(profile),
      ...(Object.keys(recorded).length ? [curves(profile)] : []),
      ...[needs(profile), certificates(profile), history(profile)].filter(({ rows }) => rows.length)
    ]
  })
  return { title: t('person.card.title', { name }), documents: [card] }
}
