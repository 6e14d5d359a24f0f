import { FONT } from '../shell/theme'
import { cellText, type GridColumn } from './grid-column'

const NARROWEST_PIXELS = 110
const WIDEST_PIXELS = 420
const PADDING_PIXELS = 22
/** For the swatch, icon or badge that a slot may draw beside the text. */
const SLOT_PIXELS = 18
const SAMPLED_ROWS = 60

export interface Track {
  least: number
  /** The width that its text asks for. Absent for a column of fixed width. */
  wanted?: number
}

const ruler = document.createElement('canvas').getContext('2d')

function widestOf(texts: string[]): number {
  if (!ruler) return NARROWEST_PIXELS
  ruler.font = `14px ${FONT}`
  return Math.min(
    WIDEST_PIXELS,
    Math.ceil(Math.max(...texts.map((text) => ruler.measureText(text).width))) + PADDING_PIXELS
  )
}

/** Columns of text share the room in proportion to what they hold, judged on rows from all over the table. */
export function trackOf<Row>(column: GridColumn<Row>, rows: readonly Row[], hasSlot: boolean): Track {
  const { width, widest = Infinity, numeric, title } = column
  if (width && (numeric || !(column.value ?? column.text))) return { least: width }
  const step = Math.ceil(rows.length / SAMPLED_ROWS)
  const texts = [title]
  for (let at = 0; at < rows.length; at += step) texts.push(cellText(column, rows[at]))
  const wanted = Math.min(widest, widestOf(texts) + (hasSlot ? SLOT_PIXELS : 0))
  // A slot may hold a control, whose size its text does not tell.
  const least = hasSlot ? (width ?? NARROWEST_PIXELS) : Math.min(wanted, width ?? NARROWEST_PIXELS)
  return { least, wanted: Math.max(least, wanted) }
}
