import type { SheetOptions } from '@shared/api/forecast'
import { LIMITS } from '@shared/limits'
import type { Target } from '@shared/programme/programme'
import { compoundKey } from '@shared/records'
import { refusal } from '@shared/refusal'
import { nameIn, type Catalogue } from '@shared/roster/catalogue'
import { finder } from '@shared/setup/names'
import { someOf } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import type { Translate } from '@shared/text/translate'
import { readFixedTable, type Shape } from '../sheets/fixed-table'
import type { Row } from '../sheets/sheet'
import type { WrittenCell } from '../sheets/write'

const SHAPE: Shape<keyof Target> = {
  headings: {
    base: [/^(base|基地)$/, /^(base(name|id)|station|depot|unit|(所属)?(基地|单位|驻地|站点)(名称)?)$/],
    task: [/^(task|任务)$/, /^(task(name|id)|role|(任务|岗位)(名称)?)$/],
    people: [
      /^(people|人数)$/,
      /^((numberof)?people(needed|ready)?|target|needed|number|count|(目标|所需|需要)(人数)?|数量)$/
    ]
  },
  required: ['base', 'task', 'people'],
  unrecognised: 'programme.sheet.unrecognised'
}

/** Bases and tasks go by name or id. */
export async function readTargets(bytes: Buffer, options: SheetOptions, catalogue: Catalogue): Promise<Target[]> {
  const table = await readFixedTable(bytes, SHAPE, options)
  const find = { base: finder(catalogue.bases), task: finder(catalogue.tasks) }
  function idIn(row: Row, field: 'base' | 'task'): string {
    const text = table.text(row, field)
    if (!text) throw table.mistake(row, field, 'input.missing')
    const found = find[field](text)
    if (found.length === 1) return found[0].id
    if (found.length > 1)
      throw table.mistake(row, field, 'programme.sheet.namesakes', { ids: found.map(({ id }) => id) })
    const names = someOf(catalogue[`${field}s`].map(nameOf))
    throw table.mistake(row, field, names.length ? `programme.sheet.unknown.${field}` : 'programme.sheet.noRoster', {
      names
    })
  }
  const rows = new Map<string, number>()
  const targets: Target[] = []
  table.forEachRow((row) => {
    if (table.isTotals(row, 'base') && find.base(table.text(row, 'base')).length === 0) return
    const [base, task, people] = [idIn(row, 'base'), idIn(row, 'task'), table.count(row, 'people', LIMITS.rescuers)]
    if (people === undefined) throw table.mistake(row, 'people', 'input.missing')
    const earlier = rows.get(compoundKey(base, task))
    if (earlier) throw table.mistake(row, 'task', 'programme.sheet.repeated', { row: String(earlier) })
    rows.set(compoundKey(base, task), row.number)
    targets.push({ base, task, people })
  })
  if (targets.length === 0) throw refusal('programme.sheet.none')
  return targets
}

export function targetRows(targets: readonly Target[], { bases, tasks }: Catalogue, t: Translate): WrittenCell[][] {
  return [
    [t('common.base'), t('common.task'), t('common.headCount')],
    ...targets.map(({ base, task, people }) => [nameIn(bases, base), nameIn(tasks, task), people])
  ]
}
