import { z } from 'zod'
import { LIMITS } from '../limits'
import { daySchema } from '../roster/day'
import type { Message } from '../text/message'
import type { Named } from '../text/names'
import { fileSchema, nothing, rowId, takes, type SavedAs } from './command'

export const SHEET_EXTENSIONS = ['.csv', '.tsv', '.txt', '.xlsx', '.xlsm', '.xls']
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'gb18030',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1254',
  'big5',
  'shift_jis',
  'euc-kr'
]
export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]
/** The usual top marks. */
export const LEVEL_SCALES = [3, 4, 5, 10, 20, 100]
export const DECIMAL_MARKS = ['point', 'comma'] as const
export type DecimalMark = (typeof DECIMAL_MARKS)[number]

export const PERSON_FIELDS = [
  'id',
  'name',
  'givenName',
  'familyName',
  'base',
  'baseName',
  'phone',
  'weight',
  'tasks',
  'available',
  'awayFrom',
  'awayUntil',
  'retiredOn',
  'notes',
  'grade',
  'practices'
] as const
const LOG_FIELDS = ['date', 'skill', 'hours', 'level', 'course', 'entryKind', 'certificate', 'expiresOn'] as const
export const FIELDS = [...PERSON_FIELDS, 'exportedFor', ...LOG_FIELDS] as const
export type Field = (typeof FIELDS)[number]

/** What a column holds: a field, or everyone's level in one skill. */
export type ColumnUse = Field | `level:${string}`

export function skillOfUse(use: string): string | undefined {
  return use.startsWith('level:') ? use.slice('level:'.length) : undefined
}

/** A history is a log in which each row says what it records, as Muster exports it. */
export type SheetKind = 'roster' | 'log' | 'history'

const text = z.string().max(LIMITS.textLength)

/** All but `asOf` are worked out from the file unless they are given. */
const importOptionsSchema = z.object({
  asOf: daySchema,
  sheet: text.optional(),
  encoding: text.optional(),
  headerRow: z.number().int().positive().optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  /** The mark that stands for a level of 1. */
  levelScale: z.number().positive().optional(),
  /** `column` is a position from 0, a heading or a column's letters. `use` is a `ColumnUse`, a skill or "ignore". */
  columns: z
    .array(z.object({ column: z.union([z.number().int().min(0), text]), use: text }))
    .max(1_000)
    .optional()
})
export type ImportOptions = z.output<typeof importOptionsSchema>

export interface Question {
  /** The option that answers it. */
  setting: 'sheet' | 'encoding' | 'dateOrder' | 'decimal' | 'levelScale' | 'columns'
  reason: Message
  choices: { value: string | number; label: string | Message }[]
}

export interface PreviewColumn {
  index: number
  letters: string
  heading: string
  sample: string
  use: ColumnUse | null
}

export function columnLabel({ letters, heading }: PreviewColumn): string {
  return heading ? `${letters} (${heading})` : letters
}

export interface ImportCounts {
  addedPeople: number
  changedPeople: number
  /** Entries of the ledger, and certificates. */
  entries: number
}

export interface ChangeLine {
  row: number
  id: string
  name: string
  action: 'add' | 'change' | 'record'
  details: Message[]
}

export interface ImportChanges extends ImportCounts {
  unchangedRows: number
  newBases: string[]
  /** Only the first ones. */
  lines: ChangeLine[]
  changedRows: number
  /** What was left out or looks odd, but does not stop the import. */
  notes: Message[]
}

/** Filled as far as the file could be understood. It ends in a question, in mistakes or in changes. */
export interface ImportPreview {
  sheets: string[]
  sheet?: string
  encoding?: string
  kind?: SheetKind
  headerRow?: number
  columns: PreviewColumn[]
  skills: Named[]
  question?: Question
  mistakes?: Message[]
  changes?: ImportChanges
}

export interface PastImport extends ImportCounts {
  id: number
  file: string
  sheet: string
  kind: SheetKind
  asOf: string
  at: string
  undoneAt: string | null
}

export const SHEET_FORMATS = ['xlsx', 'csv'] as const
export type SheetFormat = (typeof SHEET_FORMATS)[number]

const format = z.enum(SHEET_FORMATS)
const opened = z.object({ fileId: rowId, options: importOptionsSchema })

export const importingCommands = {
  /** Keeps the file until the next is opened, so that each change of an option need not send it again. */
  'importing.open': takes(fileSchema).returns<{ fileId: number }>(),
  'importing.close': takes(nothing).returns<void>(),
  'importing.preview': takes(opened).returns<ImportPreview>(),
  'importing.apply': takes(opened).returns<ImportCounts>(),
  'importing.list': takes(nothing).returns<PastImport[]>(),
  'importing.undo': takes(z.object({ importId: rowId })).returns<void>(),
  'importing.export': takes(
    z.object({ what: z.enum(['roster', 'history']), format, asOf: daySchema })
  ).returns<SavedAs>(),
  'importing.template': takes(z.object({ what: z.enum(['roster', 'log']), format })).returns<SavedAs>()
}
