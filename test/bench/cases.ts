import type { Case } from '@shared/model/case'
import { parseCase } from '@main/input/read-case'
import { paperCase } from '../support/cases'
import { dice, seeds } from '../support/tiny-cases'

export interface Shape {
  rescuers: number
  scenarios: number
  sites: number
  bases: number
  seed: number
  /** Over all scenarios. */
  postsPerRescuer: number
  /** Null for no budget. */
  budgetPerRescuer: number | null
  weights: { penalty: number; utility: number }
  /** The share of moves that have a travel time. */
  routes: number
  longestTravelHours: number
  identical: boolean
  /** The share of people who are pinned to a post. */
  pinned: number
  minimumCoverage: number
  /** Clock timing, with 8 hours of rest and a stay of 2 hours. */
  clock?: boolean
  /** Invented tasks and skills in place of the paper's four of each. */
  catalogue?: { tasks: number; skills: number }
}

export const CITY: Shape = {
  rescuers: 1000,
  scenarios: 2,
  sites: 6,
  bases: 3,
  seed: 1,
  postsPerRescuer: 1.96,
  budgetPerRescuer: 9,
  weights: { penalty: 0.6, utility: 0.4 },
  routes: 0.9,
  longestTravelHours: 10,
  identical: false,
  pinned: 0,
  minimumCoverage: 0
}

export const PROVINCE: Shape = { ...CITY, rescuers: 10_000, scenarios: 3, sites: 20, bases: 10 }

const PAPER_TASK_SHARES = [0.1, 0.62, 0.23, 0.05]

export const named = (prefix: string, count: number) => seeds(count).map((n) => ({ id: prefix + n, name: prefix + n }))
export const rounded = (value: number, digits: number) => Number(value.toFixed(digits))
export const keyed = (items, valueOf) => Object.fromEntries(items.map((item, at) => [item.id, valueOf(item, at)]))

/** An invented case of any size. One shape always gives one case. */
export function syntheticCase(changes: Partial<Shape> = {}): Case {
  const shape = { ...CITY, ...changes }
  const { between, chance, next, pick } = dice(shape.seed)
  const within = (least: number, most: number) => least + next() * (most - least)

  let { skills, tasks } = paperCase()
  let taskShares = PAPER_TASK_SHARES
  if (shape.catalogue) {
    skills = named('H', shape.catalogue.skills).map((skill) => ({
      ...skill,
      difficulty: rounded(within(0.5, 0.8), 2),
      costPerHour: pick([1, 1.5])
    }))
    tasks = named('W', shape.catalogue.tasks).map((task) => ({
      ...task,
      standards: Object.fromEntries(seeds(4).map(() => [pick(skills).id, rounded(within(0.75, 0.95), 2)]))
    }))
    taskShares = tasks.map(() => within(0.3, 1.7) / tasks.length)
  }
  const bases = named('B', shape.bases)

  const scenarios = []
  for (const scenario of named('S', shape.scenarios)) {
    const sizes = seeds(shape.sites).map(() => within(1, 5))
    const postsPerSize = (shape.postsPerRescuer * shape.rescuers) / shape.scenarios / sizes.reduce((a, b) => a + b)
    const sites = named(`${scenario.id}-`, shape.sites).map((site, at) => {
      const [first, growth] = [sizes[at] * within(5, 9), within(0.15, 0.4)]
      const curve = seeds(8, 0).map((day) => rounded(first * (1 + growth * day ** 0.8), 1))
      const posts = sizes[at] * postsPerSize
      return {
        ...site,
        demand: keyed(tasks, (_, task) => Math.floor(posts * taskShares[task] + next())),
        penalty: { byDay: curve.slice(0, 7), vacancy: curve[7] },
        redispatchLimit: Math.round(posts * within(0.15, 0.45))
      }
    })
    const travelHours = keyed([...bases, ...(scenarios.at(-1)?.sites ?? [])], () =>
      keyed(
        sites.filter(() => chance(shape.routes)),
        () => rounded(within(1, shape.longestTravelHours), 1)
      )
    )
    scenarios.push({ ...scenario, ...(shape.clock && { restHours: 8 }), sites, travelHours })
  }
  const sites = scenarios.flatMap((scenario) => scenario.sites)

  const person = () => {
    const talent = within(0.2, 0.8)
    return {
      grade: between(1, 3),
      practices: between(0, 5),
      levels: keyed(skills, () => rounded(talent + within(-0.2, 0.18), 2)),
      ...(chance(0.4) && { tasks: tasks.slice(0, Math.ceil(tasks.length * pick([0.5, 0.75]))).map(({ id }) => id) }),
      ...(chance(0.1) && { declinedSites: [pick(sites).id] }),
      ...(chance(0.1) && { unavailableIn: [pick(scenarios).id] }),
      ...(chance(0.2) && { redispatch: false })
    }
  }
  const clone = { grade: 2, practices: 2, levels: keyed(skills, () => 0.4) }
  const rescuers = named('R', shape.rescuers).map((rescuer) => ({
    ...rescuer,
    base: pick(bases).id,
    ...(shape.identical ? clone : person())
  }))

  const room = new Map(sites.map((site) => [site.id, { ...site.demand }]))
  const pins = rescuers.flatMap((rescuer) => {
    if (!chance(shape.pinned)) return []
    const scenario = pick(scenarios)
    const site = pick(scenario.sites).id
    const task = pick(rescuer.tasks ?? tasks.map(({ id }) => id))
    const willing = !rescuer.declinedSites && !rescuer.unavailableIn && site in scenario.travelHours[rescuer.base]
    return willing && room.get(site)[task]-- > 0 ? [{ rescuer: rescuer.id, site, task }] : []
  })

  return parseCase({
    format: shape.clock ? 2 : 1,
    ...(shape.clock && { schedule: { start: '2027-05-03T08:00', timeZone: 'UTC' } }),
    name: `Invented: ${shape.rescuers} rescuers, ${shape.sites} sites in each of ${shape.scenarios} scenarios`,
    settings: {
      ...(shape.clock && { timing: 'clock', minimumStayHours: 2 }),
      hoursPerDay: 8,
      maxResponseDays: 7,
      optimalPractices: 5,
      budget: shape.budgetPerRescuer === null ? null : shape.budgetPerRescuer * shape.rescuers,
      weights: shape.weights,
      minimumCoverage: shape.minimumCoverage
    },
    skills,
    tasks,
    bases,
    scenarios,
    rescuers,
    pins
  })
}

/** How cases of about a city's size may differ from it. */
export const CITY_SHAPES: Record<string, Partial<Shape>> = {
  'five-scenarios': { rescuers: 1500, scenarios: 5, postsPerRescuer: 3 },
  'twelve-scenarios': { scenarios: 12, sites: 4, postsPerRescuer: 4 },
  'tight-budget': { budgetPerRescuer: 1.5 },
  'no-budget': { budgetPerRescuer: null },
  'fastest-relief': { weights: { penalty: 1, utility: 0 } },
  identical: { identical: true },
  surplus: { postsPerRescuer: 0.5 },
  'sparse-travel': { sites: 12, routes: 0.25, longestTravelHours: 30 },
  pins: { pinned: 0.4 },
  coverage: { minimumCoverage: 0.55 },
  'unmet-coverage': { minimumCoverage: 0.9 },
  'sixteen-tasks': { scenarios: 3, catalogue: { tasks: 16, skills: 32 } }
}

const HARD_MIX = {
  rescuers: 400,
  scenarios: 6,
  budgetPerRescuer: 1.5,
  weights: { penalty: 1, utility: 0 },
  minimumCoverage: 0.25
}

/** No weight on training, a tight budget, many scenarios and a minimum coverage, all at once. */
export const HARD_MIXES: Record<string, Partial<Shape>> = {
  'hard-mix': HARD_MIX,
  'hard-mix-busy': { ...HARD_MIX, seed: 3, postsPerRescuer: 4 },
  // Its best plan is over 0.01% below the linear bound, so that only branching can prove it.
  'hard-mix-gap': { ...HARD_MIX, seed: 101, postsPerRescuer: 4 },
  'hard-mix-city': { ...HARD_MIX, seed: 5, rescuers: 1000, scenarios: 5, budgetPerRescuer: 2 }
}
