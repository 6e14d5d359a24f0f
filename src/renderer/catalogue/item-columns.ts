import type { Base } from '@shared/model/case'
import { nameIn, type Catalogue, type CatalogueSkill, type CatalogueTask } from '@shared/roster/catalogue'
import { beginnerHours } from '@shared/roster/levels'
import { halfLifeText, hoursText, levelText, locationText, standardsText, teachFromText } from '../roster/wording'
import type { GridColumn } from '../components/grid-column'
import { t } from '../i18n'
import type { Item } from './item-fields'

function skillColumns(): GridColumn<CatalogueSkill>[] {
  const byDifficulty = { value: ({ difficulty }: CatalogueSkill) => difficulty, numeric: true }
  return [
    {
      title: t('catalogue.beginnerHours'),
      ...byDifficulty,
      text: ({ difficulty }) => t(hoursText(beginnerHours(difficulty))),
      width: 120
    },
    {
      title: t('catalogue.field.difficulty'),
      ...byDifficulty,
      text: ({ difficulty }) => levelText(difficulty),
      width: 90
    },
    { title: t('catalogue.field.costPerHour'), value: ({ costPerHour }) => costPerHour, numeric: true, width: 100 },
    { title: t('catalogue.field.teachFrom'), value: ({ teachFrom }) => t(teachFromText(teachFrom)), width: 190 },
    {
      title: t('catalogue.estimates.halfLife'),
      value: ({ halfLifeDays }) => halfLifeDays ?? null,
      text: ({ halfLifeDays }) => t(halfLifeText(halfLifeDays)),
      width: 110
    }
  ]
}

function taskColumns(catalogue: Catalogue): GridColumn<CatalogueTask>[] {
  const required = ({ certificate }: CatalogueTask): string =>
    certificate === null ? '–' : nameIn(catalogue.certificateKinds, certificate)
  return [
    { title: t('catalogue.field.standards'), text: ({ standards }) => t(standardsText(standards, catalogue)) },
    { title: t('catalogue.field.certificate'), value: required },
    { title: t('catalogue.field.urgency'), value: ({ urgency = 1 }) => urgency, numeric: true, width: 86 }
  ]
}

function baseColumns(): GridColumn<Base>[] {
  return [{ title: t('catalogue.field.location'), text: ({ location }) => (location ? locationText(location) : '–') }]
}

const OWN_COLUMNS = { skills: skillColumns, tasks: taskColumns, bases: baseColumns, certificateKinds: () => [] }

/** Crews are shown with the roster. */
export type ShownList = keyof typeof OWN_COLUMNS
export const SHOWN_LISTS = Object.keys(OWN_COLUMNS) as ShownList[]

export function itemColumns(catalogue: Catalogue, list: ShownList): GridColumn<Item>[] {
  const items: Item[] = catalogue[list]
  const idColumn: GridColumn<Item> = { title: t('common.id'), value: ({ id }) => id, width: 64, widest: 160 }
  return [
    ...(items.some(({ id, name }) => id !== name) ? [idColumn] : []),
    { key: 'name', title: t('catalogue.field.name'), value: ({ name }) => name },
    ...(OWN_COLUMNS[list](catalogue) as GridColumn<Item>[]),
    { key: 'actions', title: t('common.actions'), width: 120 }
  ]
}
