import type { Case, Rescuer, Scenario } from '../model/case'
import { tidyCrews } from './crews'
import { withValue } from './paths'

type Ids = ReadonlySet<string>

const idSet = (things: readonly { id: string }[]): Ids => new Set(things.map(({ id }) => id))

function keep<T>(record: Record<string, T>, ids: Ids): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([id]) => ids.has(id)))
}

function tidyScenario(scenario: Scenario, origins: Ids, tasks: Ids): Scenario {
  const here = idSet(scenario.sites)
  const rows = Object.entries(keep(scenario.travelHours, origins)).flatMap(([origin, row]) => {
    const left = keep(row, here)
    // A row that has lost its last entry would still count as an origin, and so alter the utility scale.
    return Object.keys(left).length === 0 && Object.keys(row).length > 0 ? [] : [[origin, left] as const]
  })
  return {
    ...scenario,
    sites: scenario.sites.map((site) => (site.demand ? { ...site, demand: keep(site.demand, tasks) } : site)),
    travelHours: Object.fromEntries(rows)
  }
}

/** Takes out whatever refers to a skill, task, base, scenario, site or person that the case no longer has. */
export function tidy<C extends Case>(theCase: C): C {
  const skills = idSet(theCase.skills)
  const listed = idSet(theCase.tasks)
  // A crew task that had lost a role would send too few people, so it goes too.
  const whole = theCase.tasks.filter(({ roles = {} }) => Object.keys(roles).every((role) => listed.has(role)))
  const tasks = idSet(whole)
  const sites = idSet(theCase.scenarios.flatMap((scenario) => scenario.sites))
  const people = idSet(theCase.rescuers)
  const lists = [
    ['tasks', tasks],
    ['declinedSites', sites],
    ['unavailableIn', idSet(theCase.scenarios)]
  ] as const

  // Someone who is not affected stays the same object, and so need not be saved again.
  function tidyPerson(before: Rescuer): Rescuer {
    let person = before
    for (const [field, ids] of lists) {
      const left = before[field]?.filter((id) => ids.has(id))
      if (left?.length === before[field]?.length) continue
      person = withValue(person, [field], field === 'tasks' || left?.length ? left : undefined)
    }
    const { qualifiedUntil = {} } = person
    if (Object.keys(qualifiedUntil).some((task) => !tasks.has(task)))
      person = { ...person, qualifiedUntil: keep(qualifiedUntil, tasks) }
    const known = Object.keys(person.levels).every((skill) => skills.has(skill))
    return known ? person : { ...person, levels: keep(person.levels, skills) }
  }

  const places = idSet([...theCase.bases, ...theCase.scenarios.flatMap((scenario) => scenario.sites)])
  const tidied = tidyCrews({
    ...theCase,
    tasks: whole.map((task) => ({ ...task, standards: keep(task.standards, skills) })),
    scenarios: theCase.scenarios.map((scenario, at) =>
      tidyScenario(scenario, idSet([...theCase.bases, ...(theCase.scenarios[at - 1]?.sites ?? [])]), tasks)
    ),
    rescuers: theCase.rescuers.map(tidyPerson),
    pins: theCase.pins?.filter((pin) => people.has(pin.rescuer) && sites.has(pin.site) && tasks.has(pin.task)),
    ...(theCase.underway && {
      underway: theCase.underway.filter(
        ({ rescuer, origin, site, task }) =>
          people.has(rescuer) && places.has(origin) && sites.has(site) && (task === null || tasks.has(task))
      )
    })
  })
  const rolesHold = Object.values(theCase.epidemic?.roles ?? {}).every((task) => tasks.has(task))
  return rolesHold || hasOutbreak(theCase) ? tidied : withValue(tidied, ['epidemic'], undefined)
}

export function hasOutbreak({ scenarios }: Pick<Case, 'scenarios'>): boolean {
  return scenarios.some(({ sites }) => sites.some((site) => site.outbreak))
}
