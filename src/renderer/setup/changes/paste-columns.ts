import type { z } from 'zod'
import type { Path } from '@shared/input/mistakes'
import { locationSchema, outbreakSchema, penaltySchema, siteSchema, type Task } from '@shared/model/case'
import { LOCALES, type MessageKey, type MessageParams } from '@shared/text/message'
import { folded } from '@shared/text/search'
import { translator } from '@shared/text/translate'
import type { Quantity } from './pasted-table'

export interface Column {
  /** Folded. */
  headers: string[]
  path: Path
  schema: z.ZodType
  quantity?: Quantity
}

/** A column is known by its field's label in either language, with or without the unit in brackets. */
function labelled(key: MessageKey, others: string[] = [], params?: MessageParams): string[] {
  const labels = LOCALES.map((locale) => folded(translator(locale)(key, params)))
  return [...labels, ...labels.map((label) => label.replace(/ ?\(.*\)$/, '')), ...others]
}

export function nameHeaders(kind: 'site' | 'base'): string[] {
  return [...labelled(`common.${kind}`), ...labelled(`setup.${kind}.name`), 'name', 'place', '名称', '地点']
}

export function locationColumns(): Column[] {
  const others = { latitude: ['lat'], longitude: ['lon', 'long', 'lng'] }
  return (['latitude', 'longitude'] as const).map((field) => ({
    headers: labelled(`setup.${field}`, others[field]),
    path: ['location', field],
    schema: locationSchema.shape[field],
    quantity: 'degrees'
  }))
}

export function siteColumns(tasks: readonly Task[], days: number): Column[] {
  const { shape } = siteSchema
  const { vacancy } = penaltySchema.shape
  const column = (headers: string[], path: Path, schema: z.ZodType, quantity?: Quantity): Column => ({
    headers,
    path,
    schema,
    quantity
  })
  return [
    ...tasks.map(({ id, name }) =>
      column([folded(name), folded(id)], ['demand', id], shape.demand.unwrap().valueType, 'count')
    ),
    ...(['severity', 'redispatchLimit'] as const).map((field) =>
      column(labelled(`setup.site.${field}`), [field], shape[field], 'count')
    ),
    ...(['reportingPlace', 'contact', 'instructions'] as const).map((field) =>
      column(labelled(`setup.site.${field}`), [field], shape[field])
    ),
    ...(['population', 'infected', 'exposed', 'dead'] as const).map((field) =>
      column(labelled(`setup.outbreak.${field}`), ['outbreak', field], outbreakSchema.shape[field], 'count')
    ),
    ...Array.from({ length: days }, (_, day) =>
      column(labelled('situation.dayNumber', [], { day }), ['penalty', 'byDay', day], vacancy, 'amount')
    ),
    column(labelled('setup.penalty.vacancy', ['vacancy']), ['penalty', 'vacancy'], vacancy, 'amount'),
    ...locationColumns()
  ]
}
