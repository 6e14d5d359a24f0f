import {
  certificateOfUse,
  columnLabel,
  FIELDS,
  skillOfUse,
  type ColumnUse,
  type Field,
  type ImportOptions,
  type ImportPreview,
  type PreviewColumn,
  type Proposal,
  type SheetKind
} from '@shared/api/importing'
import { refusal } from '@shared/refusal'
import type { Catalogue } from '@shared/roster/catalogue'
import { message, someOf, type Message } from '@shared/text/message'
import { excerpt } from '@shared/text/clean'
import { folded } from '@shared/text/search'
import { Ambiguity } from '../../sheets/ambiguity'
import { columnLetters, rawText, type Wording } from '../../sheets/sheet'
import { choicesOf } from '../answers'
import type { Remembered } from '../remembered'
import { assign, recognised, useReader } from './claims'
import { companionsOf } from './companions'
import { doubtAbout } from './doubts'
import { guessColumns } from './guesses'
import type { Header } from './header'
import { RANK } from './headings'
import { samplesOf, type Sample } from './samples'
import { claimIn, kindFor, type Claim } from './sheet-kind'
import { namesPlainId } from './vocabulary'

export interface Layout {
  kind: SheetKind
  /** Each column that has a heading or a value. */
  columns: PreviewColumn[]
  /** The columns that are used, the surest first. */
  ranked: PreviewColumn[]
  /** The columns whose use is a guess, was remembered, or was left out for a reason. */
  proposals: Proposal[]
  /** The uses that were chosen or guessed, to be remembered. */
  choices: Remembered['columns']
  /** The IDs are 1, 2, 3 under a heading such as "No.", so that another sheet may number other people alike. */
  idsCountRows: boolean
  /** Every unknown name in the column of skills was declared to be a new skill. */
  skillsAreNew: boolean
}

function columnNamed(samples: Sample[], column: string | number): Sample {
  const sample =
    typeof column === 'number'
      ? samples.find(({ index }) => index === column)
      : (samples.find(({ heading }) => folded(heading) === folded(column)) ??
        samples.find(({ index }) => columnLetters(index) === column.toUpperCase()))
  if (sample) return sample
  const headings = someOf(samples.flatMap(({ heading }) => (heading ? [excerpt(heading)] : [])))
  throw refusal('importing.refused.noSuchColumn', { column: String(column), headings })
}

/** A column's heading, or its letters where the heading does not single it out. */
export function columnKey(headings: readonly string[], index: number): string {
  const heading = headings[index]
  return heading && headings.indexOf(heading) === headings.lastIndexOf(heading) ? heading : columnLetters(index)
}

function previewOf({ index, heading, cells }: Sample, use: ColumnUse | null = null): PreviewColumn {
  return { index, letters: columnLetters(index), heading: excerpt(heading), sample: excerpt(rawText(cells[0])), use }
}

/**
 * Works out what the sheet and each of its columns hold. The user's choices come first, then remembered ones, then
 * guesses.
 */
export function layoutOf(
  header: Header,
  catalogue: Catalogue,
  options: ImportOptions,
  remembered: Remembered,
  found: Partial<ImportPreview>
): Layout {
  const samples = samplesOf(header)
  found.columns = samples.map((sample) => previewOf(sample))
  const useOf = useReader(catalogue)
  const keyOf = ({ index }: Sample): string => columnKey(header.headings, index)
  const proposals: Proposal[] = []
  const answers = new Map<Sample, string>()
  const propose = (sample: Sample, answer: string, source: Proposal['source'], cause: Message): void => {
    const reason = message('input.at', {
      place: message('importing.place.column', { column: columnLabel(previewOf(sample)) }),
      cause
    })
    proposals.push({
      topic: 'column',
      key: keyOf(sample),
      reason,
      choices:
        answer === 'retiredOn' ? choicesOf('retiredOn', 'ignore') : choicesOf('new-skill', 'new-certificate', 'ignore'),
      answer,
      source
    })
    if (source === 'suggested') answers.set(sample, answer)
  }

  const given = new Map(options.columns?.map(({ column, use }) => [columnNamed(samples, column), use]))
  const recalled = new Map(remembered.columns.map(([key, use]) => [folded(key), use]))
  const chosen: Claim[] = []
  for (const sample of samples) {
    const answer = given.get(sample) ?? recalled.get(folded(keyOf(sample)))
    const use = answer === undefined ? undefined : useOf(answer, sample)
    if (use === undefined && given.has(sample))
      throw refusal('input.notOneOf', {
        value: answer ?? '',
        choices: [...FIELDS, ...catalogue.skills.map(({ id }) => id), 'new-skill', 'new-certificate', 'ignore']
      })
    if (answer === undefined || use === undefined) continue
    answers.set(sample, answer)
    if (use) chosen.push({ use, sample, rank: given.has(sample) ? RANK.chosen : RANK.remembered })
    if (!given.has(sample)) propose(sample, answer, 'remembered', message('importQuestions.column.remembered'))
  }

  const all = [
    ...chosen,
    ...recognised(
      samples.filter((sample) => !answers.has(sample)),
      catalogue
    )
  ]
  const kind = kindFor(header, all, options.kind ?? remembered.kind)
  found.kind = kind
  const fitting = all.flatMap((claim) => {
    const counted = claimIn(kind, claim)
    if (counted || claim.rank !== RANK.chosen) return counted ?? []
    throw refusal('importQuestions.refused.notInKind', {
      column: columnLabel(previewOf(claim.sample)),
      field: useLabel(claim.use),
      kind: message(`importing.kind.${kind}`)
    })
  })
  const trusted = fitting.filter((claim) => {
    const doubt = claim.rank > RANK.remembered && doubtAbout(claim, kind, fitting, header)
    if (doubt && doubt !== 'courseStatus')
      propose(
        claim.sample,
        'ignore',
        doubt === 'rowNumber' ? 'suggested' : 'certain',
        message(`importQuestions.column.${doubt}`)
      )
    return !doubt
  })
  const { used, ties } = assign(trusted)
  for (const rivals of ties) {
    const cause = message('importing.ask.twoColumns', {
      field: useLabel(rivals[0].use),
      columns: someOf(rivals.map(({ sample }) => columnLabel(previewOf(sample))))
    })
    const [{ index }, { index: again }] = rivals.map(({ sample }) => sample)
    const repeats = (at: number): boolean => header.headings[index + at] === header.headings[again + at]
    if (rivals[0].use === 'name' && repeats(0) && (repeats(1) || repeats(-1)) && rivals[1].sample.cells.length > 0)
      throw refusal('importQuestions.refused.sideBySide', { column: columnLabel(previewOf(rivals[1].sample)) })
    if (rivals[0].rank === RANK.chosen) throw new Ambiguity({ setting: 'columns', reason: cause, choices: [] })
    for (const { sample } of rivals)
      if (!used.some((claim) => claim.sample === sample)) propose(sample, 'ignore', 'suggested', cause)
  }

  if (kind === 'roster') {
    const isUnknown = (sample: Sample): boolean =>
      !answers.has(sample) && !fitting.some((claim) => claim.sample === sample)
    const hasLevels = used.some(({ use, rank }) => rank > RANK.remembered && skillOfUse(use) !== undefined)
    for (const [sample, answer] of guessColumns(samples.filter(isUnknown), hasLevels, header.headings)) {
      const use = useOf(answer, sample)
      if (!use || (answer !== 'new-certificate' && used.some((claim) => claim.use === use))) continue
      propose(sample, answer, 'suggested', message(`importQuestions.column.${answer}`, { name: useLabel(use) }))
      used.push({ use, sample, rank: RANK.fallback })
    }
  }

  const isFree = (sample: Sample): boolean => !answers.has(sample) && !used.some((claim) => claim.sample === sample)
  used.push(...companionsOf(used, samples.filter(isFree), kind))

  const uses = new Map(used.map(({ sample, use }) => [sample, use]))
  const columns = new Map(samples.map((sample) => [sample, previewOf(sample, uses.get(sample))]))
  const ids = used.find(({ use }) => use === 'id')?.sample
  found.columns = [...columns.values()]
  return {
    kind,
    columns: found.columns,
    ranked: used.flatMap(({ sample }) => columns.get(sample) ?? []),
    // A column that is doubted as one thing may still be read as another.
    proposals: proposals.filter(
      ({ key, source }) => source !== 'certain' || !used.some(({ sample }) => keyOf(sample) === key)
    ),
    choices: [...answers].map(([sample, answer]) => [keyOf(sample), answer]),
    idsCountRows: Boolean(
      ids?.countsRows &&
      namesPlainId(ids.heading) &&
      (kind !== 'roster' || !/^id$/i.test(ids.heading)) &&
      (kind === 'roster' || ids.cells.length > 1)
    ),
    skillsAreNew: used.some(
      ({ use, sample }) => (use === 'skill' || use === 'skills') && answers.get(sample) === 'new-skill'
    )
  }
}

export function useLabel(use: ColumnUse): string | Message {
  return skillOfUse(use) ?? certificateOfUse(use) ?? message(`importing.field.${use as Field}`)
}

/** Asks when a column that the kind of sheet needs is missing. */
export function checkColumns({ kind, columns }: Layout, atHeader: Wording, hasPeople: boolean): void {
  const has = (...uses: Field[]): boolean => columns.some((column) => uses.some((use) => use === column.use))
  const isRoster = kind === 'roster' || kind === 'skills'
  const hasPerson =
    has('name', 'givenName', 'familyName') ||
    ((hasPeople || !isRoster) && has('id', 'email')) ||
    (!isRoster && has('phone'))
  const needed: [Field, boolean][] = [
    [isRoster ? 'name' : 'id', kind === 'history' ? has('id') : hasPerson],
    ['date', kind !== 'history' || has('date')],
    ['skill', kind === 'skills' ? has('skill') : kind !== 'log' || has('skill', 'course', 'hours', 'level')],
    ['certificate', kind !== 'certificates' || has('certificate')]
  ]
  const fields = needed.flatMap(([field, isThere]) => (isThere ? [] : [message(`importing.field.${field}`)]))
  if (fields.length === 0) return
  const reason = atHeader('importing.ask.missingColumns', {
    kind: message(`importing.kind.${kind}`),
    fields,
    headings: someOf(columns.map(columnLabel))
  })
  throw new Ambiguity({ setting: 'columns', reason, choices: [] })
}
