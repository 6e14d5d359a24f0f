import { basename } from 'node:path'
import { LIMITS } from '@shared/limits'
import { inFile } from '@shared/refusal'
import { nameIn } from '@shared/roster/catalogue'
import { crewsAmong } from '@shared/roster/crews'
import { TEACH_FROM } from '@shared/roster/levels'
import { statusOn } from '@shared/roster/people'
import { today } from '@shared/text/dates'
import { message, someOf } from '@shared/text/message'
import { readCatalogue } from '../../roster/catalogue'
import {
  completedItems,
  crewTasksIn,
  exportedCatalogue,
  importItems,
  readCatalogueFile,
  type CatalogueFile
} from '../../roster/catalogue-file'
import { listPeople } from '../../roster/people'
import { effectOfSkills } from '../../roster/skill-effect'
import type { Database } from '../../store/store'
import { dataFolder } from '../../system/data-folder'
import { readUserFile } from '../../system/files'
import type { CatalogueFlags } from './catalogue'
import { readOnly, withStore } from './data'
import { printLines, t } from './terminal'

export function exportCatalogue({ crews, data }: CatalogueFlags): void {
  const day = today()
  const exported = readOnly(dataFolder(data), (db) => {
    const catalogue = readCatalogue(db)
    if (!crews) return exportedCatalogue(catalogue)
    const available = listPeople(db).filter((person) => statusOn(person, day) === 'available')
    return { ...exportedCatalogue(catalogue), crews: crewsAmong(available, catalogue.crews).crews }
  })
  process.stdout.write(`${JSON.stringify(exported, null, 2)}\n`)
}

/** Imports the file, and gives a line for each kind of change. */
function importAndReport(db: Database, path: string, file: CatalogueFile): string[] {
  const stored = readCatalogue(db)
  const items = completedItems(file, stored)
  const effects = effectOfSkills(db, items.skills, today()).filter(({ losing, gaining }) => losing.length + gaining)
  const untaught = items.skills.filter(
    ({ id, teachFrom }) => teachFrom === TEACH_FROM.noOne && !stored.skills.some((skill) => skill.id === id)
  )
  const changes = importItems(db, items, `file:${basename(path)}`)
  return [
    ...changes.flatMap(({ list, ...names }) =>
      (['added', 'changed'] as const)
        .filter((action) => names[action].length)
        .map((action) =>
          t(`catalogue.file.${action}`, { what: message(`roster.list.${list}`), names: someOf(names[action]) })
        )
    ),
    ...(untaught.length ? [t('catalogue.file.untaught', { names: someOf(untaught.map(({ name }) => name)) })] : []),
    ...effects.map(({ task, ready, losing, gaining }) =>
      t(losing.length ? 'catalogue.file.losing' : 'catalogue.file.ready', {
        task: nameIn(stored.tasks, task),
        before: ready,
        after: ready - losing.length + gaining,
        names: someOf(losing.map(({ name }) => name))
      })
    )
  ]
}

export function importCatalogue(path: string, { dryRun, data }: CatalogueFlags): void {
  const bytes = readUserFile(path, LIMITS.jsonBytes)
  const file = inFile(path, () => readCatalogueFile(bytes))
  const run = (db: Database): string[] => inFile(path, () => importAndReport(db, path, file))
  function tryOut(db: Database): string[] {
    db.exec('SAVEPOINT dry_run')
    const lines = run(db)
    db.exec('ROLLBACK TO dry_run')
    return lines
  }
  const folder = dataFolder(data)
  const lines = dryRun ? readOnly(folder, tryOut) : withStore(folder, (store) => store.write(run))
  const names = crewTasksIn(file)
  const leftOut = names.length ? [t('catalogue.file.crewTasks', { names: someOf(names) })] : []
  printLines([
    ...lines,
    ...leftOut,
    t(`catalogue.file.${lines.length === 0 ? 'nothing' : dryRun ? 'dryRun' : 'imported'}`)
  ])
}
