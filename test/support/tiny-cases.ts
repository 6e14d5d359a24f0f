import { seededRandom } from '@main/solver/random'
import type { Case } from '@shared/model/case'
import { parseCase } from '@shared/model/read-case'

/** Each is left to the seed unless it is given. */
export interface TinyShape {
  scenarios?: number
  rescuers?: number
  /** Some of the pins cannot hold, on purpose. */
  pins?: boolean
  coverage?: boolean
  budget?: boolean
  weights?: { penalty: number; utility: number }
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

/** A valid case that is small enough for brute force. One seed and shape always give one case. */
export function tinyCase(seed: number, shape: TinyShape = {}): Case {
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
