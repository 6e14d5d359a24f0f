import { formatNumber } from '@shared/text/format'

export interface GridColumn<Row> {
  /** Names the slot that can draw the cell. It is also needed where two columns may have one title. */
  key?: string
  title: string
  /** What the column sorts by and, without `text` or a slot, shows. A column without it cannot be sorted. */
  value?: (row: Row) => string | number | null
  text?: (row: Row) => string
  /** Aligned to the right. */
  numeric?: boolean
  /** In pixels: fixed for numbers and controls, and for text the least that it shrinks to. */
  width?: number
  /** In pixels: the most that its text may ask for, where one long cell would squeeze columns that matter more. */
  widest?: number
}

export function cellText<Row>(column: GridColumn<Row>, row: Row): string {
  const value = column.text?.(row) ?? column.value?.(row) ?? ''
  return typeof value === 'number' ? formatNumber(value) : value
}

const collator = new Intl.Collator(undefined, { numeric: true })

/** Empty values come last in either direction. */
export function sortedRows<Row>(
  rows: readonly Row[],
  valueOf: NonNullable<GridColumn<Row>['value']>,
  direction: 1 | -1
): Row[] {
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort(({ value: a }, { value: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null)
      return (
        direction * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)))
      )
    })
    .map(({ row }) => row)
}
