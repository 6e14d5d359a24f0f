import { byId, known } from '@shared/records'
import type { Catalogue } from '@shared/roster/catalogue'
import type { Person } from '@shared/roster/people'
import type { GridColumn } from '../components/grid-column'
import { t } from '../i18n'

type Column = GridColumn<Person>

export const pickColumn = (): Column => ({ key: 'pick', title: t('common.select'), width: 58 })
export const idColumn = (): Column => ({ key: 'id', title: t('common.id'), value: ({ id }) => id, width: 96 })
export const nameColumn = (): Column => ({ key: 'name', title: t('common.name'), value: ({ name }) => name })

export function baseColumn(catalogue: Catalogue): Column {
  const bases = byId(catalogue.bases)
  return { key: 'base', title: t('common.base'), value: ({ base }) => known(bases, base).name }
}
