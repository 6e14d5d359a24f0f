import { seededRandom } from '@main/solver/random'
import type { Case } from '@shared/model/case'
import { parseCase } from '@main/input/read-case'
import { addShifts, type Period } from './tiny-shifts'
import { timeAt } from './utc'

/** Each is left to the seed unless it is given. */
export interface TinyShape {
  scenarios?: number
  rescuers?: number
  /** Some of the pins cannot hold, on purpose. */
  pins?: boolean
  coverage?: boolean
  budget?: boolean
  weights?: { penalty: number; utility: number }
  /** These four are off unless given. `priorities` are `teachFrom`, `urgency` and `minimumPerTask`, which the clock has too. */
  priorities?: boolean
  clock?: boolean
  crews?: boolean
  /** Left to the seed under the clock. */
  underway?: boolean
  /** The fields of format 3. It implies the clock, and leaves `crews` to the seed unless that is given. */
  shifts?: boolean
}

export function dice(seed: number) {
  const next = seededRandom(seed)
  const between = (least: number, most: number) => least + Math.floor(next() * (most - least + 1))
  return {
    next,
    between,
    chance: (probability: number) => next() < probability,
    pick: <T>(items: readonly T[]) => items[between(0, items.length - 1)]
  }
}

export type Dice = ReturnType<typeof dice>

export const seeds = (count: number, first = 1) => Array.from({ length: count }, (_, at) => first + at)

const named = (prefix: string, count: number) =>
  seeds(count).map((number) => ({ id: `${prefix}${number}`, name: `${prefix}${number}` }))
const keyed = (items, valueOf) => Object.fromEntries(items.map(({ id }) => [id, valueOf()]))

const WEIGHTS = [
  { penalty: 0.6, utility: 0.4 },
  { penalty: 0.6, utility: 0.4 },
  { penalty: 1, utility: 0 },
  { penalty: 0, utility: 1 },
  { penalty: 2, utility: 0.3 }
]

function paperShapedCase(seed: number, shape: TinyShape): Case {
  const { between, chance, pick } = dice(seed)
  const scenarioCount = shape.scenarios ?? between(1, 3)
  const coarse = chance(0.3)
  const flatPenalties = chance(0.1)
  const clones = chance(0.15)
  const routeShare = pick([1, 0.8, 0.6])
  const level = (least, most) => (coarse ? pick([least, most]) : between(least, most)) / 100

  const skills = named('H', between(1, 3)).map((skill) => ({
    ...skill,
    difficulty: level(40, 80),
    costPerHour: pick([0, 1, 1, 1.5, 2])
  }))
  const tasks = named('W', pick([1, 2, 2, 2])).map((task) => ({
    ...task,
    standards: keyed(
      skills.filter(() => chance(0.85)),
      () => level(50, 90)
    )
  }))
  const bases = named('B', between(1, 2))

  const penalty = () => {
    if (flatPenalties) return { byDay: [5, 5], vacancy: 5 }
    let value = between(0, 10)
    const rise = () => (value += coarse ? pick([0, 2]) : between(0, 60) / 10)
    return { byDay: seeds(pick([0, 1, 2, 3, 3, 4])).map(rise), vacancy: rise() }
  }
  const scenarios = []
  for (const scenario of named('S', scenarioCount)) {
    const sites = named(`${scenario.id}-`, between(1, scenarioCount === 1 ? 3 : 2)).map((site) => ({
      ...site,
      demand: keyed(tasks, () => pick([0, 1, 1, 1, 2])),
      penalty: penalty(),
      ...(chance(0.5) && { redispatchLimit: pick([0, 1, 1, 2]) })
    }))
    const origins = [...bases, ...(scenarios.at(-1)?.sites ?? [])].filter(() => chance(0.85))
    const travelHours = keyed(origins, () =>
      keyed(
        sites.filter(() => chance(routeShare)),
        () => (coarse ? pick([0, 4]) : between(0, 90) / 10)
      )
    )
    scenarios.push({ ...scenario, sites, travelHours })
  }
  const sites = scenarios.flatMap((scenario) => scenario.sites)

  const ability = () => ({
    grade: pick([1, 1, 2, 3]),
    practices: between(0, 4),
    levels: keyed(
      skills.filter(() => chance(0.9)),
      () => level(10, 95)
    ),
    ...(chance(0.2) && { weight: pick([0, 0.5, 1.5]) })
  })
  const shared = ability()
  const rescuers = named('R', shape.rescuers ?? (chance(0.02) ? 0 : between(2, 7 - scenarioCount))).map((rescuer) => ({
    ...rescuer,
    base: pick(bases).id,
    ...(clones ? shared : ability()),
    ...(chance(0.2) && { tasks: [pick(tasks).id] }),
    ...(chance(0.15) && { declinedSites: [pick(sites).id] }),
    ...(chance(0.12) && { unavailableIn: [pick(scenarios).id] }),
    ...(chance(0.15) && { redispatch: false })
  }))

  const pin = () => {
    const site = pick(sites)
    const wanted = tasks.filter(({ id }) => site.demand[id] > 0)
    return { rescuer: pick(rescuers).id, site: site.id, task: pick(wanted.length && chance(0.95) ? wanted : tasks).id }
  }
  return parseCase({
    format: 1,
    name: `Tiny case ${seed}`,
    settings: {
      hoursPerDay: pick([4, 8, 8]),
      maxResponseDays: pick([2, 3, 4, 7]),
      optimalPractices: pick([2, 5]),
      budget: (shape.budget ?? chance(0.5)) ? (chance(0.1) ? 0 : between(5, 120) / 10) : null,
      weights: shape.weights ?? pick(WEIGHTS),
      ...((shape.coverage ?? chance(0.3)) && { minimumCoverage: pick([0.25, 0.5, 0.6, 1]) })
    },
    skills,
    tasks,
    bases,
    scenarios,
    rescuers,
    ...((shape.pins ?? chance(0.3)) && rescuers.length > 0 && { pins: seeds(pick([1, 1, 2, 3])).map(pin) })
  })
}

function addPriorities({ settings, skills, tasks }: Case, { chance, pick }: Dice) {
  for (const skill of skills) if (chance(0.3)) skill.teachFrom = pick([0, 0.3, 0.5, 1])
  for (const task of tasks) if (chance(0.6)) task.urgency = pick([0.5, 1.5, 2, 2, 0])
  if (chance(0.4)) settings.minimumPerTask = pick([0.25, 0.5, 1])
}

function addClock(theCase: Case, lengths: number[], { between, chance, pick }: Dice): Period[] {
  const { rescuers, scenarios, settings } = theCase
  theCase.schedule = { start: timeAt(0), timeZone: 'UTC', ...(chance(0.7) && { now: timeAt(pick([0, 1.25, 6, 14])) }) }
  Object.assign(settings, {
    timing: 'clock',
    waveHours: pick([undefined, 0.5, 1, 3]),
    minimumStayHours: pick([undefined, 2])
  })
  const timed = chance(0.85)
  let next = 0
  const periods = scenarios.map((scenario) => {
    const start = next
    const length = timed ? pick(lengths) : 24 * settings.maxResponseDays
    const gap = timed ? pick([0, 0, 6]) : 0
    next += length + gap
    if (timed)
      Object.assign(scenario, { start: timeAt(start), end: gap || chance(0.7) ? timeAt(start + length) : undefined })
    Object.assign(scenario, {
      noticeHours: pick([undefined, 4, 24]),
      restHours: pick([undefined, 2, 8, 16]),
      weight: pick([undefined, 1, 0.5])
    })
    return { start, end: start + length }
  })
  for (const rescuer of rescuers) if (chance(0.15)) rescuer.availableFrom = timeAt(between(0, 30))
  return periods
}

function addCrews(theCase: Case, { between, chance, pick }: Dice) {
  const free = [...theCase.rescuers]
  theCase.crews = named('C', between(1, 2)).map((crew) => {
    const members = free.splice(0, pick([1, 2, 2, 2, theCase.scenarios.length > 2 ? 2 : 3]))
    for (const member of members) Object.assign(member, { crew: crew.id, base: members[0].base })
    return { ...crew, ...(members.length > 0 && chance(0.6) && { leader: pick(members).id }) }
  })
}

/** Facts need keep no rule. */
function addUnderway(theCase: Case, periods: Period[], { between, chance, pick }: Dice) {
  theCase.underway = theCase.rescuers
    .filter(() => chance(0.45))
    .flatMap(({ id, base, crew }) => {
      let origin = base
      return theCase.scenarios.slice(0, pick([1, 1, 1, 2])).map(({ sites }, at) => {
        const departure = periods[at].start + between(0, 4)
        const fact = {
          rescuer: id,
          origin,
          site: pick(sites).id,
          task: crew && chance(0.3) ? null : pick(theCase.tasks).id,
          departure: timeAt(departure),
          arrival: timeAt(departure + pick([1, 2, 15])),
          ...(chance(0.3) && { left: timeAt(departure + between(0, 6)) })
        }
        origin = fact.site
        return fact
      })
    })
}

/** A valid case that is small enough for brute force. One seed and shape always give one case. */
export function tinyCase(seed: number, shape: TinyShape = {}): Case {
  const theCase = paperShapedCase(seed, shape)
  const { shifts, clock = shifts } = shape
  if (!shape.priorities && !clock) return theCase
  const random = dice(seed + 1_000_000)
  addPriorities(theCase, random)
  if (shape.coverage === false) delete theCase.settings.minimumPerTask
  if (clock) {
    const periods = addClock(theCase, shifts ? [12, 12, 12, 30, 54] : [12, 12, 20, 30], random)
    if (shape.crews ?? (shifts && random.chance(0.75))) addCrews(theCase, random)
    if (shape.underway ?? random.chance(0.4)) addUnderway(theCase, periods, random)
    if (shifts) addShifts(theCase, periods, random)
  }
  return parseCase(JSON.parse(JSON.stringify({ ...theCase, format: shifts ? 3 : 2 })))
}
