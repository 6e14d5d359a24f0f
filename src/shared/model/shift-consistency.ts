import type { Path } from '../input/mistakes'
import { LIMITS } from '../limits'
import { byId, sumOf } from '../records'
import { folded } from '../text/search'
import type { Absence, Case } from './case'
import type { Findings } from './findings'
import type { ZoneTimes } from './time'

function checkCrewTasks(found: Findings, { epidemic, tasks }: Case): void {
  const taskById = byId(tasks)
  tasks.forEach(({ equipment, roles, standards }, at) => {
    if (!roles) return equipment !== undefined && found.add(['tasks', at, 'equipment'], 'model.equipmentNeedsRoles')
    const count = sumOf(Object.values(roles), (members) => members)
    if (count === 0) found.add(['tasks', at, 'roles'], 'model.noRoles')
    if (count > LIMITS.crewSize)
      found.add(['tasks', at, 'roles'], 'model.tooManyRoles', { count, limit: LIMITS.crewSize })
    if (Object.keys(standards).length > 0) found.add(['tasks', at, 'standards'], 'model.crewTaskStandards')
    for (const id of Object.keys(roles)) {
      found.refer('task', id, 'tasks', at, 'roles', id)
      if (taskById.get(id)?.roles) found.add(['tasks', at, 'roles', id], 'model.notOrdinaryTask', { id })
    }
  })
  for (const [role, id] of Object.entries(epidemic?.roles ?? {})) {
    if (taskById.get(id)?.roles) found.add(['epidemic', 'roles', role], 'model.notOrdinaryTask', { id })
  }
}

/** Equipment is matched letter for letter, so a crew with a “Boat.” would silently stay away from the task that needs a “boat”. */
function checkEquipment(found: Findings, { tasks, crews = [] }: Case): void {
  const plain = (name: string): string => folded(name).replace(/[.。]$/, '')
  const asked = new Set(tasks.flatMap(({ equipment }) => equipment ?? []))
  const spellings = new Map([...asked].map((name) => [plain(name), name]))
  crews.forEach(({ equipment = [] }, crew) =>
    equipment.forEach((name, at) => {
      const meant = asked.has(name) ? undefined : spellings.get(plain(name))
      if (meant) found.add(['crews', crew, 'equipment', at], 'model.equipmentSpelling', { name, meant })
    })
  )
}

/** The fields of format 3: absences, lapsing qualifications and crew tasks. */
export function checkShiftFields(
  found: Findings,
  theCase: Case,
  { momentOf }: ZoneTimes,
  checkTime: (time: string, ...path: Path) => void
): void {
  function checkAbsences(away: Absence[] | undefined, ...path: Path): void {
    away?.forEach(({ from, until }, at) => {
      checkTime(from, ...path, 'away', at, 'from')
      checkTime(until, ...path, 'away', at, 'until')
      if (momentOf(until) <= momentOf(from))
        found.add([...path, 'away', at, 'until'], 'model.absenceEnds', { from, until })
    })
  }
  checkCrewTasks(found, theCase)
  checkEquipment(found, theCase)
  theCase.crews?.forEach(({ away }, at) => checkAbsences(away, 'crews', at))
  theCase.rescuers.forEach(({ away, qualifiedUntil = {} }, at) => {
    checkAbsences(away, 'rescuers', at)
    for (const [task, time] of Object.entries(qualifiedUntil)) {
      found.refer('task', task, 'rescuers', at, 'qualifiedUntil', task)
      checkTime(time, 'rescuers', at, 'qualifiedUntil', task)
    }
  })
}
