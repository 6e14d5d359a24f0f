import { ensureBases } from '@main/roster/catalogue-edits'
import { addEntries } from '@main/roster/ledger'
import { addPeople } from '@main/roster/people'

const CREW = [
  ['0012', 'Zoë Müller', 'North Station', 0.6],
  ['0013', '王芳', '市第一医院', 0.9],
  ['0014', '王芳', 'North Station', 0.2],
  ['0015', "José O'Neill", 'South Depot', 0.35]
] as const

/** Four invented people at three bases, each assessed at one level in every skill on 1 January 2026. */
export function addCrew(db) {
  ensureBases(
    db,
    CREW.map(([, , base]) => base)
  )
  addPeople(
    db,
    CREW.map(([id, name, base]) => ({ id, name, base }))
  )
  addEntries(
    db,
    CREW.flatMap(([person, , , level]) =>
      ['H1', 'H2', 'H3', 'H4'].map((skill) => ({
        person,
        day: '2026-01-01',
        kind: 'assessment' as const,
        skill,
        level,
        course: ''
      }))
    )
  )
}
