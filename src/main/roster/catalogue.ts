import type { Base, Skill } from '@shared/model/case'
import { groupBy } from '@shared/records'
import { refusal } from '@shared/refusal'
import type { Catalogue, CatalogueList, CatalogueTask, CertificateKind } from '@shared/roster/catalogue'
import { message } from '@shared/text/message'
import type { Database } from '../store/store'

export const TABLES = { skills: 'skills', tasks: 'tasks', bases: 'bases', certificateKinds: 'certificate_kinds' }

export function listSkills(db: Database): Skill[] {
  return db
    .prepare<[], Skill>('SELECT id, name, difficulty, cost_per_hour AS costPerHour FROM skills ORDER BY position')
    .all()
}

export function listTasks(db: Database): CatalogueTask[] {
  const rows = db
    .prepare<[], { task: string; skill: string; level: number }>(
      'SELECT task, skill, level FROM standards JOIN skills ON skills.id = skill ORDER BY position'
    )
    .all()
  const standards = groupBy(rows, (row) => row.task)
  return db
    .prepare<[], Omit<CatalogueTask, 'standards'>>('SELECT id, name, certificate FROM tasks ORDER BY position')
    .all()
    .map((task) => ({
      ...task,
      standards: Object.fromEntries((standards.get(task.id) ?? []).map(({ skill, level }) => [skill, level]))
    }))
}

export function listBases(db: Database): Base[] {
  return db
    .prepare<[], { id: string; name: string; latitude: number | null; longitude: number }>(
      'SELECT * FROM bases ORDER BY position'
    )
    .all()
    .map(({ id, name, latitude, longitude }) =>
      latitude === null ? { id, name } : { id, name, location: { latitude, longitude } }
    )
}

export function listCertificateKinds(db: Database): CertificateKind[] {
  return db.prepare<[], CertificateKind>('SELECT id, name FROM certificate_kinds ORDER BY position').all()
}

export function readCatalogue(db: Database): Catalogue {
  return {
    skills: listSkills(db),
    tasks: listTasks(db),
    bases: listBases(db),
    certificateKinds: listCertificateKinds(db)
  }
}

/** Gives a quick check that refuses an id which is not in this list of the catalogue. */
export function catalogueCheck(db: Database, list: CatalogueList): (id: string) => void {
  const ids = new Set(db.prepare<[], string>(`SELECT id FROM ${TABLES[list]}`).pluck().all())
  return (id) => {
    if (!ids.has(id)) throw refusal('roster.refused.notInCatalogue', { what: message(`roster.item.${list}`), id })
  }
}
