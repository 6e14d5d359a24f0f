// An oracle for cases with direct demand. It shares no arithmetic with src, so that it can judge src.
import type { Case } from '@shared/model/case'
import type { Assignment } from '@shared/model/plan'

const TIE = 1e-9
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)
const postsOf = (site) => sum(Object.values(site.demand))

interface Tour {
  assignments: Assignment[]
  /** Fitness over leaving its posts vacant. */
  gain: number
  cost: number
}

interface Optimum {
  /** The least of any plan. */
  shortfall: number
  /** The best of the plans with that shortfall. */
  fitness: number
  /** The least of the plans with that shortfall and fitness that also keep rule 10. */
  cost: number
  assignments: Assignment[]
}

function train(theCase: Case, rescuer, levels, earlierPosts: number, task) {
  const most = theCase.settings.optimalPractices
  const index = rescuer.grade * (1 + Math.min(most, rescuer.practices + earlierPosts) / most)
  const result = { hours: 0, cost: 0, utility: 0, levels: { ...levels } }
  for (const { id, difficulty, costPerHour } of theCase.skills) {
    const [level, standard] = [levels[id] ?? 0, task.standards[id] ?? 0]
    if (level >= standard) continue
    const hours = Math.log((1 - standard) / (1 - level)) / (index * Math.log(difficulty))
    result.hours += hours
    result.cost += hours * costPerHour
    result.utility += (rescuer.weight ?? 1) * (standard - level) * difficulty
    result.levels[id] = standard
  }
  return result
}

function scorers(theCase: Case) {
  const { bases, rescuers, scenarios, settings, tasks } = theCase
  return scenarios.map((scenario, at) => {
    const penalties = scenario.sites.flatMap(({ penalty }) => [...penalty!.byDay, penalty!.vacancy])
    const [pLow, pHigh] = [Math.min(...penalties), Math.max(...penalties)]
    const fromSite = Object.keys(scenario.travelHours).some((origin) => !bases.some((base) => base.id === origin))
    const origins = scenarios.slice(fromSite ? 0 : at, at + 1).flatMap((one) => Object.keys(one.travelHours))
    const utilities = rescuers
      .filter((rescuer) => origins.includes(rescuer.base))
      .flatMap((rescuer) => tasks.map((task) => train(theCase, rescuer, rescuer.levels, 0, task).utility))
    const [uLow, uHigh] = [fromSite ? 0 : Math.min(...utilities), Math.max(...utilities)]
    return {
      penalty: (value) => (pHigh - pLow > TIE ? (settings.weights.penalty * (pHigh - value)) / (pHigh - pLow) : 0),
      utility: (value) => (uHigh - uLow > TIE ? (settings.weights.utility * (value - uLow)) / (uHigh - uLow) : 0)
    }
  })
}

export function allVacantFitness(theCase: Case): number {
  const score = scorers(theCase)
  return sum(
    theCase.scenarios.flatMap(({ sites }, at) =>
      sites.map((site) => postsOf(site) * score[at].penalty(site.penalty!.vacancy))
    )
  )
}

/** For each rescuer, every tour that rules 1, 2, 3 and 6 allow, through posts that exist. The first is the empty one. */
export function allTours(theCase: Case): Tour[][] {
  const { scenarios, settings, tasks } = theCase
  const score = scorers(theCase)
  return theCase.rescuers.map((rescuer) => {
    const tours: Tour[] = [{ assignments: [], gain: 0, cost: 0 }]
    function extend(tour: Tour, at: number, origin: string, levels) {
      const scenario = scenarios[at]
      if (!scenario || rescuer.unavailableIn?.includes(scenario.id)) return
      for (const site of scenario.sites) {
        const travel = scenario.travelHours[origin]?.[site.id]
        if (travel === undefined || rescuer.declinedSites?.includes(site.id)) continue
        for (const task of tasks) {
          if (!site.demand![task.id] || (rescuer.tasks && !rescuer.tasks.includes(task.id))) continue
          const training = train(theCase, rescuer, levels, tour.assignments.length, task)
          const day = Math.floor((training.hours + travel) / settings.hoursPerDay + TIE)
          if (day >= settings.maxResponseDays) continue
          const { byDay, vacancy } = site.penalty!
          const relief = score[at].penalty(byDay[day] ?? vacancy) - score[at].penalty(vacancy)
          const post = { rescuer: rescuer.id, scenario: scenario.id, origin, site: site.id, task: task.id }
          const longer = {
            assignments: [...tour.assignments, post],
            gain: tour.gain + relief + score[at].utility(training.utility),
            cost: tour.cost + training.cost
          }
          tours.push(longer)
          if (rescuer.redispatch !== false) extend(longer, at + 1, site.id, training.levels)
        }
      }
    }
    scenarios.forEach((_, at) => extend(tours[0], at, rescuer.base, rescuer.levels))
    return tours
  })
}

/**
 * The best plan, by trying them all; undefined when the pins cannot hold.
 * `allowed` leaves out tours, as a replan does with those that drop a settled assignment.
 */
export function bruteForce(
  theCase: Case,
  allowed: (tour: Tour, rescuer: string) => boolean = () => true
): Optimum | undefined {
  const { pins = [], rescuers, settings } = theCase
  const budget = (settings.budget ?? Infinity) + TIE
  const sites = theCase.scenarios.flatMap((scenario) => scenario.sites)
  const room = new Map<string, number>()
  const missing = new Map<string, number>()
  for (const site of sites) {
    for (const [task, count] of Object.entries(site.demand!)) room.set(`${task} at ${site.id}`, count)
    room.set(`from ${site.id}`, site.redispatchLimit ?? Infinity)
    missing.set(site.id, Math.ceil((settings.minimumCoverage ?? 0) * postsOf(site) - TIE))
  }
  const choices = allTours(theCase).map((tours, at) => {
    const own = pins.filter((pin) => pin.rescuer === rescuers[at].id)
    return tours
      .filter((tour) => allowed(tour, rescuers[at].id))
      .filter((tour) => own.every((pin) => tour.assignments.some((a) => a.site === pin.site && a.task === pin.task)))
      .map((tour) => ({
        ...tour,
        uses: tour.assignments.flatMap((a, n) => [`${a.task} at ${a.site}`, ...(n ? [`from ${a.origin}`] : [])])
      }))
      .sort((a, b) => b.gain - a.gain)
  })
  const mostFrom = (amountOf) =>
    [...choices, []].map((_, at) => sum(choices.slice(at).map((tours) => Math.max(0, ...tours.map(amountOf)))))
  const gainAhead = mostFrom((tour) => tour.gain)
  const postsAhead = mostFrom((tour) => tour.assignments.length)
  const fits = (tour, cost) => cost + tour.cost <= budget && tour.uses.every((key) => room.get(key)! > 0)
  const book = (tour, count) => {
    for (const key of tour.uses) room.set(key, room.get(key)! - count)
    for (const { site } of tour.assignments) missing.set(site, missing.get(site)! - count)
  }

  let best: Optimum | undefined
  const chosen: Tour[] = []
  function search(at: number, gain: number, cost: number) {
    const shortfall = Math.max(0, sum([...missing.values()].map((count) => Math.max(0, count))) - postsAhead[at])
    if (best && shortfall > best.shortfall) return
    if (best && shortfall === best.shortfall) {
      const hope = gain + gainAhead[at]
      if (hope < best.fitness - TIE || (hope <= best.fitness + TIE && cost >= best.cost)) return
    }
    if (at === choices.length) {
      const couldFill = (tour) => tour.assignments.length === 1 && fits(tour, cost)
      if (chosen.some((tour, who) => tour.assignments.length === 0 && choices[who].some(couldFill))) return
      best = { shortfall, fitness: gain, cost, assignments: chosen.flatMap((tour) => tour.assignments) }
      return
    }
    for (const tour of choices[at]) {
      if (!fits(tour, cost)) continue
      chosen[at] = tour
      book(tour, 1)
      search(at + 1, gain + tour.gain, cost + tour.cost)
      book(tour, -1)
    }
  }
  search(0, 0, 0)
  return best && { ...best, fitness: best.fitness + allVacantFitness(theCase) }
}
