import type { Case } from '@shared/model/case'
import { parseCase } from '@main/input/read-case'
import { floodFile, loadCase } from '../support/cases'
import { dice, seeds } from '../support/tiny-cases'
import { keyed, named, rounded } from './cases'

export interface FloodShape {
  rescuers: number
  scenarios: number
  sites: number
  bases: number
  seed: number
  /** In each period. */
  postsPerRescuer: number
  /** The share of people who belong to a crew, and the least and the most members of one. */
  inCrews: number
  crewSizes: [number, number]
  settings?: Partial<Case['settings']>
}

const FLOOD: FloodShape = {
  rescuers: 120,
  scenarios: 2,
  sites: 4,
  bases: 4,
  seed: 1,
  postsPerRescuer: 0.6,
  inCrews: 0.8,
  crewSizes: [3, 6]
}

const TASK_SHARES = [0.31, 0.15, 0.2, 0.34]
/** The share of people who have any level in each skill. */
const SKILL_SHARES = [0.55, 0.35, 0.9, 0.6]
const PERIOD_HOURS = 12

/** An invented flood of any size, with the skills, tasks and settings of the small one. One shape always gives one case. */
export function floodCase(changes: Partial<FloodShape> = {}): Case {
  const shape = { ...FLOOD, ...changes }
  const { between, chance, next, pick } = dice(shape.seed)
  const { schedule, settings, skills, tasks } = loadCase(floodFile('flood-crews'))
  const bases = named('B', shape.bases)
  const endOf = (period: number) =>
    new Date(Date.UTC(2027, 2, 28, 8 + period * PERIOD_HOURS)).toISOString().slice(0, 16)

  const scenarios = []
  for (const [at, scenario] of named('S', shape.scenarios).entries()) {
    const sizes = seeds(shape.sites).map(() => 1 + 2 * next())
    const postsPerSize = (shape.postsPerRescuer * shape.rescuers) / sizes.reduce((a, b) => a + b)
    const sites = named(`${scenario.id}-`, shape.sites).map((site, index) => {
      const severity = between(2, 5)
      return {
        ...site,
        demand: keyed(tasks, (_, task) => Math.round(sizes[index] * postsPerSize * TASK_SHARES[task])),
        penalty: { byDay: [4, 12.9, 18.2].map((value) => rounded(value * severity, 1)), vacancy: 20 * severity }
      }
    })
    const travelHours = keyed([...bases, ...(scenarios.at(-1)?.sites ?? [])], () =>
      keyed(sites, () => rounded(0.3 + 1.8 * next(), 2))
    )
    const later = at > 0 && { start: endOf(at - 1), noticeHours: 4, restHours: 8, weight: 0.5 }
    scenarios.push({ ...scenario, ...later, end: endOf(at), sites, travelHours })
  }
  const sites = scenarios.flatMap((scenario) => scenario.sites)

  const crews = []
  const rescuers = []
  let inCrews = 0
  while (rescuers.length < shape.rescuers) {
    const isCrew = inCrews < shape.inCrews * (rescuers.length + 1)
    const size = isCrew ? Math.min(between(...shape.crewSizes), shape.rescuers - rescuers.length) : 1
    const base = pick(bases).id
    if (isCrew) crews.push({ id: `C${crews.length + 1}`, name: `Crew ${crews.length + 1}` })
    if (isCrew) inCrews += size
    for (const number of seeds(size, rescuers.length + 1)) {
      const known = skills.filter((_, at) => chance(SKILL_SHARES[at]))
      rescuers.push({
        id: `R${number}`,
        name: `R${number}`,
        base,
        grade: between(1, 2),
        practices: between(0, 6),
        levels: keyed(known, () => between(30, 95) / 100),
        ...(isCrew && { crew: crews.at(-1).id }),
        ...(chance(0.05) && { redispatch: false }),
        ...(chance(0.03) && { declinedSites: [pick(sites).id] })
      })
    }
  }
  const name = `Invented flood: ${shape.rescuers} rescuers, ${crews.length} crews`
  return parseCase({
    format: 2,
    name,
    schedule,
    settings: { ...settings, ...shape.settings },
    skills,
    tasks,
    bases,
    scenarios,
    crews,
    rescuers
  })
}
