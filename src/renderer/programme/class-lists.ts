import type { Terms, TrainingClass } from '@shared/programme/programme'
import { lessonLength } from '@shared/programme/wording'
import { nameIn, type Catalogue } from '@shared/roster/catalogue'
import { formatDay } from '@shared/text/dates'
import { formatFixed } from '@shared/text/format'
import { locale, t } from '../i18n'
import { fields, signedBy, small, strong } from '../printing/blocks'
import type { PrintDocument, Printout } from '../printing/printout'

export function classTitle({ base, skill }: TrainingClass, { bases, skills }: Catalogue): string {
  return t('programme.classAt', { skill: nameIn(skills, skill), base: nameIn(bases, base) })
}

function classList(terms: Terms, held: TrainingClass, catalogue: Catalogue): PrintDocument {
  const [from, by] = [terms.classesFrom, terms.by].map((day) => formatDay(day, locale.value))
  const lessons = [...held.lessons].sort((a, b) => b.hours - a.hours)
  const size = t('common.people', { count: lessons.length })
  return {
    title: t('programme.list.title'),
    subtitle: classTitle(held, catalogue),
    footer: t('programme.title'),
    blocks: [
      fields(
        [
          {
            label: t('common.skill'),
            value: [strong(nameIn(catalogue.skills, held.skill)), size]
          },
          { label: t('common.base'), value: strong(nameIn(catalogue.bases, held.base)) }
        ],
        [
          {
            label: t('programme.list.when'),
            value: t(`programme.list.${from === by ? 'notLater' : 'between'}`, { from, by })
          },
          { label: t('programme.list.heldOn'), value: '' }
        ]
      ),
      {
        kind: 'table',
        look: 'form',
        columns: [
          { title: t('common.name'), width: 22 },
          { title: t('programme.list.forTask'), width: 20 },
          { title: t('programme.list.length'), width: 15, numeric: true },
          { title: t('programme.list.levels'), width: 14, numeric: true },
          { title: t('programme.list.hoursDone'), width: 11 },
          { title: t('programme.list.signature'), width: 18 }
        ],
        rows: lessons.map((lesson) => [
          [lesson.name, small(lesson.person)],
          nameIn(catalogue.tasks, lesson.task),
          t(lessonLength(lesson.hours)),
          `${formatFixed(lesson.from, 2)} → ${formatFixed(lesson.to, 2)}`,
          '',
          ''
        ])
      },
      signedBy({ role: t('programme.list.trainer'), name: '' })
    ]
  }
}

export function classLists(terms: Terms, classes: readonly TrainingClass[], catalogue: Catalogue): Printout {
  return {
    title: t('programme.list.titles'),
    documents: classes.map((held) => () => classList(terms, held, catalogue))
  }
}
