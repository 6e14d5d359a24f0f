// The fields of format 3 for a tiny case. Times fall on whole hours, so that absences often just touch a scenario.
import type { Case } from '@shared/model/case'
import type { Dice } from './tiny-cases'
import { timeAt } from './utc'

/** In hours. */
export interface Period {
  start: number
  end: number
}

const sitesOf = ({ scenarios }: Case) => scenarios.flatMap(({ sites }) => sites)
const membersOf = ({ rescuers }: Case, crew: string) => rescuers.filter((rescuer) => rescuer.crew === crew)

function addShiftChanges({ bases, scenarios, schedule }: Case, periods: Period[], { between, chance, pick }: Dice) {
  const near = chance(0.7)
  for (const scenario of scenarios) {
    if (chance(0.45)) scenario.shiftChange = chance(0.9)
    // Short journeys and rests let a unit go home and be back for the next scenario.
    if (!near) continue
    scenario.restHours = pick([undefined, 1, 2, 5, 8])
    for (const row of Object.values(scenario.travelHours)) for (const site in row) row[site] /= 4
    for (const { id } of bases)
      for (const site of scenario.sites)
        if (chance(0.7)) (scenario.travelHours[id] ??= {})[site.id] ??= between(0, 8) / 4
  }
  if (periods.length > 1 && chance(0.15)) schedule!.now = timeAt(periods[1].start + pick([3, 6, 9]))
}

/** Each day adds more than the one before, so that under `maxHours` a later arrival earns more. */
function addConvexCurves(theCase: Case, { between, chance }: Dice) {
  for (const site of sitesOf(theCase)) {
    if (!chance(0.5)) continue
    const [first, growth] = [between(0, 5), between(1, 4)]
    const onDay = (day: number) => first + growth * day ** 3
    const days = theCase.settings.maxResponseDays
    site.penalty = { byDay: Array.from({ length: days }, (_, day) => onDay(day)), vacancy: onDay(days) }
  }
}

function addAbsences({ crews = [], rescuers }: Case, periods: Period[], { between, chance, pick }: Dice) {
  function absence() {
    const { start, end } = pick(periods)
    const hours = pick([1, 2, 4, 9, 20])
    const from = pick([
      start - hours,
      start - hours - between(1, 3),
      end,
      end + 1,
      // This leaves two equal pieces.
      (start + end - hours) / 2,
      between(start - 2, end),
      between(start - 2, end)
    ])
    return { from, until: from + hours }
  }
  function absences() {
    const list = Array.from({ length: pick([0, 1, 1, 1, 1, 2, 2, 3]) }, absence)
    if (list.length > 0 && chance(0.3))
      list.push({ from: list[0].until - pick([0, 0.5, 1]), until: list[0].until + between(1, 3) })
    return list.map(({ from, until }) => ({
      from: timeAt(from),
      until: timeAt(until),
      ...(chance(0.2) && { reason: 'Work' })
    }))
  }
  const [awayShare, limitedShare] = [pick([0, 0.3, 0.6]), pick([0, 0.2, 0.6])]
  for (const who of [...crews, ...rescuers]) if (chance(awayShare)) who.away = absences()
  for (const rescuer of rescuers) if (chance(limitedShare)) rescuer.maxHours = pick([2, 3, 4.5, 8, 8, 14])
}

/** The roles suit one of the crews, mostly. */
function addCrewTask(theCase: Case, id: string, { between, chance, pick }: Dice) {
  const { crews, tasks } = theCase
  const members = membersOf(theCase, pick(crews!).id)
  const roles = {}
  for (let at = between(1, Math.max(1, members.length)) - 1; at >= 0; at--) {
    const role = pick(tasks.filter((task) => !task.roles))
    roles[role.id] = (roles[role.id] ?? 0) + 1
    for (const { levels } of theCase.rescuers.filter((one) => chance(one === members[at] ? 0.9 : 0.25)))
      for (const [skill, standard] of Object.entries(role.standards))
        levels[skill] = Math.max(levels[skill] ?? 0, standard)
  }
  const equipment = chance(0.6) ? pick(['boat', 'boat', 'van']) : undefined
  tasks.push({ id, name: id, standards: {}, roles, equipment, urgency: pick([undefined, undefined, 0.5, 2]) })
  for (const site of sitesOf(theCase)) if (chance(0.65)) site.demand![id] = pick([1, 1, 1, 2])
  for (const crew of crews!) if (chance(0.9)) crew.equipment = pick([['boat'], ['boat', 'van'], ['van', 'boat'], []])
  for (const rescuer of theCase.rescuers) if (chance(0.3)) rescuer.tasks?.push(id)
}

function addLapses({ rescuers, tasks }: Case, periods: Period[], { chance, pick }: Dice) {
  for (const rescuer of rescuers)
    if (chance(0.3)) rescuer.qualifiedUntil = { [pick(tasks).id]: timeAt(pick(periods).end + pick([-1, -1, 0, 0, 1])) }
}

/** Fewer pins than usual, since the new fields leave fewer that can hold. */
function pinToCrewTasks(theCase: Case, { chance, pick }: Dice) {
  const members = theCase.rescuers.filter(({ crew }) => crew)
  const posts = theCase.tasks
    .filter(({ roles }) => roles)
    .flatMap(({ id }) => sitesOf(theCase).flatMap((site) => (site.demand![id] ? [{ site: site.id, task: id }] : [])))
  if (chance(0.6)) theCase.pins?.splice(1)
  if (!theCase.pins || posts.length === 0 || members.length === 0 || chance(0.3)) return
  const post = pick(posts)
  // Two pins to one post hold together if they name members of one crew.
  theCase.pins = Array.from({ length: pick([1, 1, 2]) }, () => ({
    rescuer: pick(chance(0.9) ? members : theCase.rescuers).id,
    ...post
  }))
}

function addShiftFacts(theCase: Case, periods: Period[], { between, chance, pick }: Dice) {
  const { crews = [], scenarios, tasks } = theCase
  const crewTasks = tasks.filter(({ roles }) => roles)
  for (const crew of crews) {
    if (crewTasks.length === 0 || chance(0.4)) continue
    const members = membersOf(theCase, crew.id)
    const post = { site: pick(scenarios[0].sites).id, task: pick(crewTasks).id }
    theCase.underway = theCase.underway!.filter(({ rescuer }) => !members.some(({ id }) => id === rescuer))
    for (const { id, base } of members.filter(() => chance(0.9)))
      theCase.underway.push({
        rescuer: id,
        origin: base,
        ...post,
        departure: timeAt(0),
        arrival: timeAt(1),
        ...(chance(0.25) && { left: timeAt(between(1, 6)) })
      })
  }
  for (const fact of theCase.underway!) {
    const at = scenarios.findIndex(({ sites }) => sites.some(({ id }) => id === fact.site))
    if (chance(0.15)) fact.left = timeAt(periods[at].end + between(1, 5))
  }
}

/** To a case that already has its clock, crews and facts. */
export function addShifts(theCase: Case, periods: Period[], random: Dice) {
  addShiftChanges(theCase, periods, random)
  addConvexCurves(theCase, random)
  addAbsences(theCase, periods, random)
  if (theCase.crews)
    for (const id of random.pick([[], ['T1'], ['T1'], ['T1', 'T2'], ['T1', 'T2']])) addCrewTask(theCase, id, random)
  addLapses(theCase, periods, random)
  pinToCrewTasks(theCase, random)
  if (theCase.underway) addShiftFacts(theCase, periods, random)
}
