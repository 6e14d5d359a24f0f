import type { ImportOptions } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import { refusal, Refusal } from '@shared/refusal'
import type { Catalogue, CatalogueSkill, CatalogueTask } from '@shared/roster/catalogue'
import { taskFor } from '@shared/roster/levels'
import { message, someOf } from '@shared/text/message'
import { listCertificates } from '../../roster/certificates'
import { listPeople } from '../../roster/people'
import type { Database } from '../../store/store'
import { choicesOf } from '../answers'
import { RowReader } from '../cells/row-reader'
import { answerNamed } from '../cells/words'
import { headingReader, itemFinder } from '../columns/headings'
import { dataRows } from '../data-rows'
import type { Remembered } from '../remembered'
import type { Table } from '../table'
import { BaseFinder } from './base-finder'
import { CertificatePlanner } from './certificate-planner'
import { Directory } from './directory'
import { GrowingList } from './growing-list'
import { PeoplePlanner } from './people-planner'
import { PersonFinder } from './person-finder'
import { changesAnything, type ImportPlan, type Planning } from './plan'
import { planCrews } from './plan-crews'
import { planLog } from './plan-log'
import { planRoster } from './plan-roster'
import { SkillList } from './skill-list'

/** A task of the same name for each new skill, so that an incident can ask for people who have it. */
function tasksFor(table: Table, skills: CatalogueSkill[], { tasks }: Catalogue): CatalogueTask[] {
  const findTask = itemFinder(tasks)
  const wanted = skills
    .filter(({ name }) => findTask(name) === undefined)
    .slice(0, LIMITS.catalogueTasks - tasks.length)
  if (wanted.length === 0) return []
  const answer = table.answers.ask({
    topic: 'setting',
    key: 'tasks',
    reason: message('importQuestions.setting.tasks', { names: someOf(wanted.map(({ name }) => name)) }),
    choices: choicesOf('yes', 'no'),
    suggestion: table.listsPeople ? 'yes' : 'no',
    certain: true,
    read: answerNamed
  })
  return answer === 'yes' ? wanted.map((skill) => taskFor(skill)) : []
}

/** Works out all that the rows of a table would change. */
export function planTable(
  db: Database,
  table: Table,
  catalogue: Catalogue,
  options: ImportOptions,
  remembered: Remembered
): ImportPlan {
  const directory = new Directory(listPeople(db), table.kind !== 'roster')
  const rows = dataRows(table, headingReader(catalogue.skills), (id) => directory.get(id) !== undefined)
  if (rows.length === 0) throw new Refusal([table.atHeader('importing.refused.noRows')])
  if (table.kind === 'roster' && rows.length > LIMITS.rescuers)
    throw refusal('importing.refused.tooManyPeople', { count: rows.length, limit: LIMITS.rescuers })

  const reader = new RowReader(table, rows, catalogue, options, remembered)
  const baseList = new GrowingList(table, catalogue.bases, LIMITS.bases)
  const kinds = new GrowingList(table, catalogue.certificateKinds, LIMITS.certificateKinds)
  const skills = new SkillList(table, catalogue.skills)
  const bases = new BaseFinder(table, reader, baseList, catalogue.bases, options.base)
  const finder = new PersonFinder(table, rows, reader, directory, {
    baseOf: (row) => bases.named(row),
    cannotAnswer: options.accept === undefined
  })
  const added = { skills: skills.added, tasks: [], bases: baseList.added, certificateKinds: kinds.added, crews: [] }
  const plan: ImportPlan = { changes: [], unchangedRows: 0, added, crews: [], stated: [], buildsOn: new Set() }
  const planning: Planning = {
    db,
    table,
    rows,
    reader,
    people: new PeoplePlanner(table, reader, directory, finder, bases, options.asOf),
    skills,
    certificates: new CertificatePlanner(table, rows, reader, kinds, listCertificates(db)),
    asOf: options.asOf,
    plan,
    personRows: new Map()
  }
  if (table.listsPeople) planRoster(planning)
  else planLog(planning)
  planCrews(planning, catalogue, directory.all())
  if (options.base && rows.every((row) => reader.base(row)))
    table.note(rows[0], 'base', 'importing.note.baseNotUsed', { base: options.base })

  const changes = plan.changes.filter(changesAnything)
  if (changes.length === 0) skills.added.length = 0
  plan.added.tasks = tasksFor(table, skills.added, catalogue)
  return { ...plan, changes, unchangedRows: plan.changes.length - changes.length }
}
