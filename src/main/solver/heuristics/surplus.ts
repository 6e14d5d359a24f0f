import { responseDay } from '@shared/model/needs'
import { sumOf } from '@shared/records'
import type { Tables } from './tables'
import { FIGURES } from './training-table'

export function hasSurplus({ people, sites }: Tables): boolean {
  return sumOf(sites, (site) => site.posts) < people
}

/** By post: the most that one of these people would gain there, straight from their base. */
export function bestGains(tables: Tables, people: Int32Array): Float64Array {
  const { days, routes, taskCount, training } = tables
  const gains = new Float64Array(tables.siteOf.length)
  for (const person of people) {
    const row = training.rowOf(person, 0, 0)
    for (let scenario = 0; scenario < tables.scenarioCount; scenario++) {
      const origin = tables.originOf(person, -1, scenario)
      for (let route = routes.start[origin]; origin >= 0 && route < routes.start[origin + 1]; route++) {
        const site = routes.site[route]
        for (let task = 0, at = row; task < taskCount; task++, at += FIGURES) {
          const day = responseDay(training.figures[at] + routes.hours[route], tables.hoursPerDay)
          if (!(tables.tasksOf[person] & (1 << task)) || day >= days || tables.declined[person]?.has(site)) continue
          const utilityTerm = (training.figures[at + 2] - tables.utilityLow[scenario]) * tables.utilityRate[scenario]
          const gain = tables.penaltyTerm[site * days + day] - tables.vacantTerm[site] + utilityTerm
          gains[site * taskCount + task] = Math.max(gains[site * taskCount + task], gain)
        }
      }
    }
  }
  return gains
}
