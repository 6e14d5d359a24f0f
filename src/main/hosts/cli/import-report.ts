import { withFileNamed } from '@main/sheets/asking'
import {
  ADDITIONS,
  answerLabel,
  columnLabel,
  outcomeOf,
  type ImportChanges,
  type ImportPreview,
  type Proposal
} from '@shared/api/importing'
import { groupBy } from '@shared/records'
import { Refusal } from '@shared/refusal'
import { message, someOf, type Message } from '@shared/text/message'
import { OpenQuestions } from '../../importing/answers'
import { answerNamed } from '../../importing/cells/words'
import { useLabel } from '../../importing/columns/layout'
import { fieldNamed } from '../../importing/columns/vocabulary'
import { t } from './terminal'

const PREVIEWED_LINES = 50
const LISTED_QUESTIONS = 60

const textOf = (text: string | Message): string => (typeof text === 'string' ? text : t(text))
const quoted = (text: string): string => `"${text.replace(/["\\$`]/g, '\\$&')}"`

function flagOf({ topic, key, answer }: Proposal): string {
  if (topic === 'base') return `--base ${quoted(answer ?? 'NAME')}`
  const flag = `--${topic === 'column' ? 'column' : 'value'} ${quoted(`${key}=${answer ?? 'ANSWER'}`)}`
  return topic === 'scale' ? `${flag} | --level-scale ${answer ?? 'TOP'}` : flag
}

function questionLines(proposal: Proposal, inFile: (cause: Message) => Message): Message[] {
  const { reason, answer, choices } = proposal
  const others = choices.flatMap(({ value }) => (value === answer ? [] : [value]))
  return [
    inFile(reason),
    message(`importQuestions.cli.${answer === undefined ? 'unsuggested' : 'suggested'}`, {
      label: answerLabel(proposal),
      flag: flagOf(proposal)
    }),
    ...(others.length ? [message('importQuestions.cli.others', { choices: someOf(others) })] : [])
  ]
}

/** Names the file and, for each question, its suggestion and the flag that answers it. */
export function inFileWithFlags(file: string, error: unknown): unknown {
  if (!(error instanceof OpenQuestions)) return withFileNamed(file, error)
  const inFile = (cause: Message): Message => message('input.at', { place: file, cause })
  const { proposals, also } = error
  const more = proposals.length - LISTED_QUESTIONS
  return new Refusal([
    ...proposals.slice(0, LISTED_QUESTIONS).flatMap((proposal) => questionLines(proposal, inFile)),
    ...(more > 0 ? [message('common.more', { count: more })] : []),
    ...(also ? (inFileWithFlags(file, also) as Refusal).reasons : []),
    ...(proposals.some(({ answer }) => answer !== undefined) ? [message('importQuestions.cli.accept')] : [])
  ])
}

/** Every answer that Muster gave itself. The words of one column share a line, unless they raised a doubt. */
function answerLines(proposals: Proposal[]): string[] {
  const isPlain = ({ topic, source, reason }: Proposal): boolean =>
    topic === 'word' &&
    (source !== 'suggested' || (reason.params?.cause as Message).key === 'importQuestions.word.level')
  const own = proposals.filter(
    ({ topic, source }) => source !== 'given' && !(topic === 'setting' && source === 'certain')
  )
  const doubts = own
    .filter((proposal) => !isPlain(proposal))
    .map((proposal) => {
      const { topic, source, reason } = proposal
      const how =
        source === 'remembered' ? 'remembered' : topic === 'column' && source === 'certain' ? 'unusedColumn' : 'taken'
      return t(`importQuestions.cli.${how}`, { reason, label: answerLabel(proposal) })
    })
  const goesWithoutSaying = ({ word = '', answer, heading = '' }: Proposal): boolean =>
    word === answer || (fieldNamed(heading) === 'available' && answerNamed(word) !== undefined)
  const told = own.filter((proposal) => isPlain(proposal) && !goesWithoutSaying(proposal))
  const words = [...groupBy(told, ({ heading = '' }) => heading)].map(([heading, alike]) =>
    t('importQuestions.cli.words', {
      heading,
      words: alike.map((proposal) => `${proposal.word} → ${textOf(answerLabel(proposal))}`)
    })
  )
  return [...doubts, ...words]
}

export function importReport(
  file: string,
  found: Partial<ImportPreview>,
  changes: ImportChanges,
  asOf: string,
  dryRun: boolean
): string[] {
  const { kind = 'roster', sheet, encoding, columns = [], proposals = [] } = found
  const unused = columns.filter(({ use }) => !use).map(columnLabel)
  const renamed = columns.flatMap((column) => {
    const name = column.use && textOf(useLabel(column.use))
    return name && name.toLowerCase() !== column.heading.toLowerCase() ? [`${columnLabel(column)} → ${name}`] : []
  })
  const shown = dryRun ? changes.lines.slice(0, PREVIEWED_LINES) : []
  const outcome = changes.changedRows === 0 ? outcomeOf(columns, changes) : dryRun ? 'dryRun' : 'imported'
  const { addedPeople, changedPeople, entries, unchangedRows } = changes
  return [
    t('input.at', { place: sheet ? `${file} (${sheet})` : file, cause: message(`importing.found.${kind}`, { asOf }) }),
    encoding && encoding !== 'utf-8' && t('importing.found.encoding', { encoding }),
    renamed.length > 0 && t('importing.found.columns', { columns: renamed }),
    ...answerLines(proposals),
    ...shown.map(
      ({ row, id, name, action, details }) =>
        `  ${t('importing.line', { row: String(row), id, name, action: message(`importing.action.${action}`), details })}`
    ),
    dryRun &&
      changes.changedRows > shown.length &&
      `  ${t('common.more', { count: changes.changedRows - shown.length })}`,
    ...ADDITIONS.map((list) => changes[list].length > 0 && t(`importing.${list}`, { names: someOf(changes[list]) })),
    unused.length > 0 && t('importing.unused', { columns: unused }),
    ...changes.notes.map((note) => t(note)),
    t('importing.counts', { addedPeople, changedPeople, entries, unchangedRows }),
    t(`importing.outcome.${outcome}`)
  ].filter((line) => typeof line === 'string' && line !== '') as string[]
}
