import { z } from 'zod'
import { LIMITS } from '../limits'
import { daySchema } from '../text/day'
import type { Message } from '../text/message'
import type { Named } from '../text/names'
import { fileSchema, nothing, rowId, takes, type SavedAs } from './command'

export const SHEET_EXTENSIONS = ['.csv', '.tsv', '.txt', '.xlsx', '.xlsm', '.xls', '.ods']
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
  'middleName',
  'familyName',
  'base',
  'baseName',
  'crew',
  'crewName',
  'leader',
  'vehicle',
  'phone',
  'email',
  'weight',
  'tasks',
  'available',
  'unavailable',
  'left',
  'awayFrom',
  'awayUntil',
  'absences',
  'weekly',
  'maxHours',
  'retiredOn',
  'notes',
  'grade',
  'practices'
] as const
const LOG_FIELDS = [
  'date',
  'skill',
  'hours',
  'startTime',
  'endTime',
  'level',
  'course',
  'attendance',
  'absent',
  'entryKind'
] as const
const CERTIFICATE_FIELDS = ['certificate', 'issuedOn', 'expiresOn'] as const
export const FIELDS = [...PERSON_FIELDS, 'skills', 'exportedFor', ...LOG_FIELDS, ...CERTIFICATE_FIELDS] as const
export type Field = (typeof FIELDS)[number]

/** What a column holds: a field, everyone's level in one skill, or everyone's certificate of one kind. */
export type ColumnUse = Field | `level:${string}` | `certificate:${string}`

/** A sheet can have several columns of each of these, and all are read. */
export const SEVERAL_COLUMNS: readonly ColumnUse[] = [
  'phone',
  'email',
  'available',
  'unavailable',
  'left',
  'skills',
  'attendance',
  'absent',
  'leader'
]

export function skillOfUse(use: string): string | undefined {
  return use.startsWith('level:') ? use.slice('level:'.length) : undefined
}

export function certificateOfUse(use: string): string | undefined {
  return use.startsWith('certificate:') ? use.slice('certificate:'.length) : undefined
}

/** `skills` has a row for each person and skill. In a `history`, which Muster exports, each row says what it records. */
export const SHEET_KINDS = ['roster', 'skills', 'log', 'certificates', 'history'] as const
export type SheetKind = (typeof SHEET_KINDS)[number]

const text = z.string().max(LIMITS.textLength)

/** All but `asOf` are worked out from the file unless they are given. */
const importOptionsSchema = z.object({
  asOf: daySchema,
  /** Takes every suggested answer. Otherwise a sheet that raises a question is refused. */
  accept: z.boolean().optional(),
  kind: z.enum(SHEET_KINDS).optional(),
  /** The base of those for whom the sheet names none. */
  base: z.string().trim().min(1).max(LIMITS.idLength).optional(),
  /** `word` is a proposal's key, or a word that means the same in every column. */
  values: z
    .array(z.object({ word: text, answer: text }))
    .max(10_000)
    .optional(),
  /** Passes over a value that nothing asks for, as when its column has since been set to unused. Otherwise it is refused. */
  skipUnusedValues: z.boolean().optional(),
  /** Removes the built-in skills and tasks that are still unused after the import. */
  dropBuiltIns: z.boolean().optional(),
  sheet: text.optional(),
  encoding: text.optional(),
  headerRow: z.number().int().positive().optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  /** The mark that stands for a level of 1. */
  levelScale: z.number().positive().optional(),
  /** `column` is a position from 0, a heading or a column's letters. `use` is a `ColumnUse`, a skill, "new-skill", "new-certificate" or "ignore". */
  columns: z
    .array(z.object({ column: z.union([z.number().int().min(0), text]), use: text }))
    .max(1_000)
    .optional()
})
export type ImportOptions = z.output<typeof importOptionsSchema>

export interface Question {
  /** The option that answers it. */
  setting: 'sheet' | 'encoding' | 'dateOrder' | 'decimal' | 'levelScale' | 'columns' | 'values'
  reason: Message
  choices: { value: string | number; label: string | Message }[]
}

export interface Choice {
  value: string
  label: string | Message
}

/** Questions that are put for one row at a time. The topic's own name, as a key, answers for all of them. */
export const ROW_TOPICS = [
  'changed-ids',
  'similar-ids',
  'namesakes',
  'strangers',
  'rejoined',
  'blank-bases',
  'blanks',
  'teams'
] as const
export type RowTopic = (typeof ROW_TOPICS)[number]

/** What Muster takes a column, a word or a row to mean, and what else it could mean. */
export interface Proposal {
  topic: 'column' | 'base' | 'scale' | 'word' | 'setting' | RowTopic
  /** Names it in `values`, or in `columns` for a column. */
  key: string
  /** Says where the doubt is, and what it is. */
  reason: Message
  /** For a word: its column's heading, and the word as it is written. */
  heading?: string
  word?: string
  choices: Choice[]
  /** Missing when there is nothing safe to suggest. */
  answer?: string
  /** Only a suggested answer is a question. */
  source: 'certain' | 'suggested' | 'given' | 'remembered'
}

export function answerLabel({ choices, answer = '' }: Proposal): string | Message {
  return choices.find(({ value }) => value === answer)?.label ?? answer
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
  /** Such as no-shows. Each is in `notes`. */
  leftOutRows: number
  newBases: string[]
  newSkills: string[]
  newTasks: string[]
  newCertificateKinds: string[]
  newCrews: string[]
  /** The unused built-in skills and tasks that `dropBuiltIns` would remove. */
  unusedBuiltIns: string[]
  /** Only the first ones. */
  lines: ChangeLine[]
  changedRows: number
  /** What was left out or looks odd, but does not stop the import. */
  notes: Message[]
}

export const ADDITIONS = ['newSkills', 'newTasks', 'newCertificateKinds', 'newBases', 'newCrews'] as const

/** A sheet that changes nothing is "already recorded" only if all of it was read. */
export function outcomeOf(columns: PreviewColumn[], { leftOutRows }: ImportChanges): 'nothing' | 'nothingRead' {
  return leftOutRows > 0 || columns.some(({ use, sample }) => !use && sample) ? 'nothingRead' : 'nothing'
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
  certificateKinds: Named[]
  proposals: Proposal[]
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
