import Sqlite from 'better-sqlite3'
import { answerLabel, type ImportOptions, type ImportPreview } from '@shared/api/importing'
import type { Case } from '@shared/model/case'
import { byId } from '@shared/records'
import { inFile } from '@shared/refusal'
import { today } from '@shared/text/dates'
import { message, type Message } from '@shared/text/message'
import { rosterForIncident } from '../roster/as-of'
import { dropUnusedBuiltIns } from '../roster/built-ins'
import { saveItems } from '../roster/catalogue-edits'
import { migrate } from '../store/migrate'
import { refusalAt } from '../system/failures'
import { examine, openBook } from './examine'
import { applyImport } from './imports'

export interface PeopleForIncident extends Pick<Case, 'rescuers' | 'bases'> {
  crews: NonNullable<Case['crews']>
  /** Each suggestion that was taken, and whatever was left out. */
  notes: Message[]
}

/** Gives ids that neither the case nor an earlier call has, by adding "-2", "-3" and so on. */
function idMaker(taken: readonly { id: string }[]): (id: string) => string {
  const ids = new Set(taken.map(({ id }) => id))
  return (wanted) => {
    let id = wanted
    for (let copy = 2; ids.has(id); copy++) id = `${wanted}-${copy}`
    ids.add(id)
    return id
  }
}

/**
 * Reads the people and crews of a sheet for one incident, and writes nothing. `bases` holds only those that the case
 * lacks. The sheet is imported into a database in memory, so that it is read exactly as a roster is.
 */
export async function readPeopleForIncident(
  file: { name: string; bytes: Buffer },
  theCase: Case,
  given: Partial<ImportOptions> = {},
  idPrefix = ''
): Promise<PeopleForIncident> {
  const options: ImportOptions = { asOf: today(), kind: 'roster', accept: true, ...given }
  const book = await openBook(file.bytes, options.encoding).catch((error: unknown) =>
    inFile(file.name, () => {
      throw error
    })
  )
  const db = new Sqlite(':memory:')
  try {
    migrate(db)
    dropUnusedBuiltIns(db)
    saveItems(db, 'skills', theCase.skills)
    saveItems(
      db,
      'tasks',
      theCase.tasks.map((task) => ({ ...task, certificate: null }))
    )
    saveItems(db, 'bases', theCase.bases)
    const found: Partial<ImportPreview> = {}
    const examined = inFile(file.name, () => examine(db, book, options, found))
    db.transaction(() => applyImport(db, file.name, options, examined))()
    const roster = rosterForIncident(
      db,
      options.asOf,
      theCase.tasks.map(({ id }) => id)
    )
    if (roster.rescuers.length === 0) throw refusalAt(file.name, 'importing.refused.nobodyAvailable')

    const [personId, crewId] = [idMaker(theCase.rescuers), idMaker(theCase.crews ?? [])]
    const personIds = new Map(roster.rescuers.map(({ id }) => [id, personId(idPrefix + id)]))
    const crewIds = new Map(roster.crews?.map(({ id }) => [id, crewId(idPrefix + id)]))
    const rescuers = roster.rescuers.map(({ crew, levels, ...person }) => ({
      ...person,
      id: personIds.get(person.id) ?? person.id,
      levels: Object.fromEntries(theCase.skills.map(({ id }) => [id, levels[id] ?? 0])),
      ...(crew && { crew: crewIds.get(crew) })
    }))
    const crews = (roster.crews ?? []).map(({ leader, ...crew }) => ({
      ...crew,
      id: crewIds.get(crew.id) ?? crew.id,
      ...(leader && { leader: personIds.get(leader) })
    }))
    const [known, used] = [byId(theCase.bases), new Set(rescuers.map(({ base }) => base))]
    const unknownSkills = examined.plan.added.skills.map(({ name }) => name)
    const missing = examined.plan.changes.filter(({ isNew }) => isNew).length - rescuers.length
    const limited = examined.plan.changes.filter(
      ({ person }) => person.weekly.length > 0 || person.maxHours !== null
    ).length
    const taken = (found.proposals ?? []).filter(
      ({ source, answer }) => source === 'suggested' && answer !== 'new-skill'
    )
    const notes = [
      ...(unknownSkills.length ? [message('importing.note.notInIncident', { names: unknownSkills })] : []),
      ...(missing > 0 ? [message('importing.note.notAvailable', { count: missing })] : []),
      ...(limited > 0 ? [message('availability.sheet.notForHelpers', { count: limited })] : []),
      ...taken.map((proposal) =>
        message('importQuestions.cli.taken', { reason: proposal.reason, label: answerLabel(proposal) })
      ),
      ...examined.table.notes
    ]
    return { rescuers, crews, bases: roster.bases.filter(({ id }) => !known.has(id) && used.has(id)), notes }
  } finally {
    db.close()
  }
}
