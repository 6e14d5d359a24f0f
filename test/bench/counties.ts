import { readFileSync } from 'node:fs'
import { LIMITS } from '@shared/limits'
import type { Case } from '@shared/model/case'
import { parseCase } from '@main/input/read-case'
import { countyFile } from '../support/cases'
import { dice, seeds } from '../support/tiny-cases'
import { keyed, named, rounded } from './cases'

export interface CountyShape {
  seed: number
  rescuers: number
  /** Of 12 hours each. */
  shifts: number
  /** The same places are in every shift. */
  sites: number
  bases: number
  /** The share of people who belong to a crew. */
  inCrews: number
  /** Format 2: always free, going on from site to site, and asked for by role in place of crew tasks. */
  plain: boolean
  settings?: Partial<Case['settings']>
}

/** The shape of county-long.json, whose skills, tasks, places and settings every invented county takes. */
export const COUNTY: CountyShape = {
  seed: 1,
  rescuers: 150,
  shifts: 6,
  sites: 8,
  bases: 6,
  inCrews: 0.72,
  plain: false
}

type Dice = ReturnType<typeof dice>

/** `count` is for a county of 150. A team of `volunteers` may have day jobs, and `members` lists each one's skills. */
const TEAMS = [
  {
    kind: 'Boat',
    count: 6,
    equipment: ['boat'],
    members: ['water helm aid sand', 'water helm sand', 'water sand', 'water sand']
  },
  {
    kind: 'Engine',
    count: 8,
    volunteers: 0.4,
    members: ['pump aid sand road', 'pump aid sand road', 'pump sand road', 'sand road', 'sand road']
  },
  { kind: 'Medic', count: 6, equipment: ['ambulance'], members: ['aid', 'aid'] },
  { kind: 'Works', count: 4, members: ['pump sand road', 'pump sand road', 'sand road', 'sand road', 'sand road'] },
  {
    kind: 'Search',
    count: 2,
    volunteers: 1,
    members: ['aid sand care', 'sand care', 'sand care', 'sand', 'sand', 'sand']
  }
]
/** The skills of those in no team, each as often as it is listed. */
const HELPERS = [
  ...Array(8).fill('care'),
  ...Array(7).fill('sand'),
  ...['care sand', 'care sand', 'care road', 'care road sand', 'care road sand', '']
]
const HELPERS_IN_A_CREW = 4
const SHIFT_HOURS = 12

/** Hours count on the wall clock from the midnight before the first shift, which begins at 6. */
const timeAt = (hours: number) => new Date(Date.UTC(2027, 2, 9) + hours * 3_600_000).toISOString().slice(0, 16)
const absence = (from: number, until: number) => ({ from: timeAt(from), until: timeAt(until) })

/** Everyone, by the group with which they would travel. Below the usual share in crews, some teams split up. */
function groupsOf({ inCrews, rescuers }: CountyShape, { pick }: Dice) {
  const groups = []
  let left = rescuers
  for (const team of TEAMS) {
    const count = Math.round((team.count * rescuers) / COUNTY.rescuers)
    for (const number of seeds(count)) {
      if (left < team.members.length) break
      left -= team.members.length
      groups.push({ ...team, number, isCrew: number <= Math.round((count * inCrews) / COUNTY.inCrews) })
    }
  }
  const helpers = (size: number) => ({ kind: 'Helpers', volunteers: 1, members: seeds(size).map(() => pick(HELPERS)) })
  const helperCrews = Math.floor(Math.min(left, (inCrews - COUNTY.inCrews) * rescuers + 0.5) / HELPERS_IN_A_CREW)
  for (let number = 1; number <= helperCrews; number++) {
    groups.push({ ...helpers(HELPERS_IN_A_CREW), number, isCrew: true })
    left -= HELPERS_IN_A_CREW
  }
  return [...groups, ...seeds(left).map(() => helpers(1))]
}

function rosterOf(shape: CountyShape, bases, random: Dice) {
  const { between, chance, next, pick } = random
  const daily = (from: number, until: number) =>
    seeds(Math.floor(shape.shifts / 2) + 1, 0).map((day) => absence(24 * day + from, 24 * day + until))
  const spareTime = (draw: number) =>
    draw < 0.24 ? { away: daily(8, 17) } : draw < 0.4 ? { away: daily(23, 31) } : draw < 0.66 && { maxHours: 8 }

  const [crews, rescuers] = [[], []]
  for (const { equipment, isCrew, kind, members, number, volunteers = 0 } of groupsOf(shape, random)) {
    const base = pick(bases).id
    const hasJobs = chance(volunteers)
    // The draws are the same for a plain county, so that both forms have the same people.
    const elsewhere = chance(0.15) && { away: [absence(2, pick([9, 21.5]))] }
    const crew = { id: kind + number, name: `${kind} ${number}`, leader: `R${rescuers.length + 1}` }
    if (isCrew) crews.push({ ...crew, ...(!shape.plain && { ...(equipment && { equipment }), ...elsewhere }) })
    members.forEach((known: string, at: number) => {
      const skills = known.split(' ').filter((id) => id && !(id === 'helm' && at > 0 && chance(0.15)))
      const lapsing = skills.includes('helm') && at === 0 && chance(0.3) && { qualifiedUntil: { helm: timeAt(24) } }
      const limits = hasJobs && spareTime(next())
      rescuers.push({
        id: `R${rescuers.length + 1}`,
        name: `Rescuer ${rescuers.length + 1}`,
        base,
        grade: 1,
        practices: between(0, 4),
        levels: Object.fromEntries(skills.map((id) => [id, pick([0.65, 0.9])])),
        ...(isCrew && { crew: crew.id }),
        ...(!shape.plain && { ...lapsing, ...limits })
      })
    })
  }
  return { crews, rescuers }
}

/** The model's places in turn, with needs that grow with the people. */
function placesOf(shape: CountyShape, model, { next }: Dice) {
  const models = model.scenarios[0].sites
  const scale = shape.rescuers / COUNTY.rescuers / (shape.sites / models.length)
  const asCrews = shape.plain ? 0 : Math.min(1, shape.inCrews / COUNTY.inCrews)
  return seeds(shape.sites, 0).map((at) => {
    const { demand: usual, name, penalty, severity } = models[at % models.length]
    const demand = {}
    const add = (task: string, posts: number) => posts > 0 && (demand[task] = (demand[task] ?? 0) + posts)
    for (const [task, count] of Object.entries<number>(usual)) {
      const swing = task === 'sand' || task === 'care' ? 0.85 + 0.45 * next() : 1
      const posts = Math.max(1, Math.round(count * scale * swing))
      const { roles } = model.tasks.find(({ id }) => id === task)
      const whole = roles ? Math.round(posts * asCrews) : posts
      add(task, whole)
      for (const [role, each] of Object.entries<number>(roles ?? {})) add(role, (posts - whole) * each)
    }
    const round = Math.floor(at / models.length)
    return { name: round ? `${name} ${round + 1}` : name, severity, demand, penalty }
  })
}

/** An invented county of any size. One shape always gives one case. */
export function countyCase(changes: Partial<CountyShape> = {}): Case {
  const shape = { ...COUNTY, ...changes }
  const random = dice(shape.seed)
  const model = JSON.parse(readFileSync(countyFile('county-long'), 'utf8'))
  const located = (place) => ({ ...place, x: 0.85 * random.next(), y: 0.85 * random.next() })
  const hoursBetween = (a, b) => (a.x === b.x ? 0 : rounded(0.1 + Math.hypot(a.x - b.x, a.y - b.y), 2))
  const bases = named('B', shape.bases).map(located)
  const places = placesOf(shape, model, random).map(located)
  const placesIn = (shift: number) => places.map((place, at) => ({ ...place, id: `S${shift}-${at + 1}` }))

  const scenarios = seeds(shape.shifts).map((shift) => {
    const start = 6 + (shift - 1) * SHIFT_HOURS
    const origins = shape.plain && shift > 1 ? [...bases, ...placesIn(shift - 1)] : bases
    return {
      id: `S${shift}`,
      name: `${shift % 2 ? 'Day' : 'Night'} ${Math.ceil(shift / 2)}`,
      ...(shift > 1 && { start: timeAt(start), noticeHours: 4, restHours: 8 }),
      ...(shift > 1 && !shape.plain && { shiftChange: true }),
      end: timeAt(start + SHIFT_HOURS),
      sites: placesIn(shift).map(({ id, name, severity, demand, penalty }) => ({
        id,
        name,
        severity,
        demand,
        penalty
      })),
      travelHours: keyed(origins, (origin) => keyed(placesIn(shift), (site) => hoursBetween(origin, site)))
    }
  })

  return parseCase({
    format: shape.plain ? 2 : 3,
    name: `Invented county: ${shape.rescuers} rescuers, ${shape.sites} sites, ${shape.shifts} shifts`,
    // A case may have only so many shifts that have not ended.
    schedule:
      shape.shifts > LIMITS.openScenarios ? { ...model.schedule, now: scenarios.at(-1)!.start } : model.schedule,
    settings: { ...model.settings, ...shape.settings },
    skills: model.skills,
    tasks: model.tasks.filter(({ roles }) => !roles || !shape.plain),
    bases: bases.map(({ id, name }) => ({ id, name })),
    scenarios,
    ...rosterOf(shape, bases, random)
  })
}
