// An oracle for cases with direct demand. It shares no arithmetic with src, so that it can judge src.
import type { Case } from '@shared/model/case'
import type { Assignment } from '@shared/model/plan'

import { afterFacts, clockTours, heldPosts, mayTake } from './clock-oracle'
import { sum, TIE, train, type Tour } from './oracle'

const postsOf = (site) => sum(Object.values(site.demand))

interface Optimum {
  /** The least of any plan. */
  shortfall: number
  /** The best of the plans with that shortfall. */
  fitness: number
  /** The fewest of the plans with that shortfall and fitness that also keep rule 10, and then the least cost. */
  spares: number
  cost: number
  assignments: Assignment[]
}

function scorers(theCase: Case) {
  const { bases, rescuers, scenarios, settings, tasks } = theCase
  return scenarios.map((scenario, at) => {
    const penalties = scenario.sites
      .flatMap(({ penalty }) => [...penalty!.byDay, penalty!.vacancy])
      .flatMap((value) => tasks.map(({ urgency = 1 }) => value * urgency))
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
  if (theCase.settings.timing === 'clock') return 0
  const score = scorers(theCase)
  return sum(
    theCase.scenarios.flatMap(({ sites }, at) =>
      sites.flatMap((site) =>
        theCase.tasks.map(
          ({ id, urgency = 1 }) => (site.demand![id] ?? 0) * score[at].penalty(site.penalty!.vacancy * urgency)
        )
      )
    )
  )
}

/** Under day timing: for each rescuer, every tour that rules 1, 2, 3 and 6 allow, through posts that exist. The first is the empty one. */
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
          if (!site.demand![task.id] || !mayTake(theCase, rescuer, task)) continue
          const training = train(theCase, rescuer, levels, tour.assignments.length, task)
          const day = Math.floor((training.hours + travel) / settings.hoursPerDay + TIE)
          if (day >= settings.maxResponseDays) continue
          const { byDay, vacancy } = site.penalty!
          const urgency = task.urgency ?? 1
          const relief = score[at].penalty((byDay[day] ?? vacancy) * urgency) - score[at].penalty(vacancy * urgency)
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

/** What the plan may use and must cover, once the facts have had their part. */
function limitsOf(theCase: Case) {
  const { settings, underway = [] } = theCase
  const { spent = 0, over = [] } = settings.timing === 'clock' ? afterFacts(theCase) : {}
  const room = new Map<string, number>()
  const missing = new Map<string, number>()
  theCase.scenarios.forEach(({ sites }, at) => {
    const least = (share, posts) => (over[at] ? 0 : Math.ceil((share ?? 0) * posts - TIE))
    for (const site of sites) {
      let heldHere = 0
      for (const [task, count] of Object.entries(site.demand!)) {
        const held = Math.min(count, heldPosts(theCase, site.id, task))
        heldHere += held
        room.set(`${task} at ${site.id}`, count - held)
        missing.set(`${task} at ${site.id}`, least(settings.minimumPerTask, count) - held)
      }
      const gone = underway.filter(({ origin }) => origin === site.id).length
      room.set(`from ${site.id}`, Math.max(0, (site.redispatchLimit ?? Infinity) - gone))
      missing.set(site.id, least(settings.minimumCoverage, postsOf(site)) - heldHere)
    }
  })
  return { room, missing, budget: Math.max(0, (settings.budget ?? Infinity) - spent) + TIE }
}

/**
 * The best plan, by trying them all; undefined when the pins cannot hold.
 * `allowed` leaves out tours, as a replan does with those that drop a settled assignment.
 */
export function bruteForce(
  theCase: Case,
  allowed: (tour: Tour, rescuer: string) => boolean = () => true
): Optimum | undefined {
  const { bases, pins = [], rescuers, settings, underway = [] } = theCase
  const { room, missing, budget } = limitsOf(theCase)
  const movers =
    settings.timing === 'clock'
      ? clockTours(theCase)
      : allTours(theCase).map((tours, at) => ({ members: [rescuers[at].id], tours }))
  const holds = (posts, pin) =>
    posts.some((a) => a.rescuer === pin.rescuer && a.site === pin.site && a.task === pin.task)
  // All who go share the one post of a crew task.
  const postsIn = ({ assignments }: Tour) =>
    assignments.filter(({ site, task }, at) =>
      theCase.tasks.find(({ id }) => id === task)?.roles ? assignments[at - 1]?.site !== site : task !== null
    )
  const choices = movers.map(({ members, tours }) => {
    const own = pins.filter((pin) => members.includes(pin.rescuer) && !holds(underway, pin))
    return tours
      .filter((tour) => members.every((id) => allowed(tour, id)) && own.every((pin) => holds(tour.assignments, pin)))
      .map((tour) => {
        const posts = postsIn(tour)
        const onward = tour.assignments.filter(({ origin }) => !bases.some(({ id }) => id === origin))
        return {
          ...tour,
          posts: posts.length,
          spares: tour.assignments.filter(({ task }) => task === null).length,
          uses: [...posts.map((a) => `${a.task} at ${a.site}`), ...onward.map((a) => `from ${a.origin}`)],
          covers: posts.flatMap((a) => [a.site, `${a.task} at ${a.site}`])
        }
      })
      .sort((a, b) => b.gain - a.gain)
  })
  const begun = movers.map(({ members }) => underway.some(({ rescuer }) => members.includes(rescuer)))
  const mostFrom = (amountOf) =>
    [...choices, []].map((_, at) =>
      sum(choices.slice(at).map((tours) => tours.reduce((most, tour) => Math.max(most, amountOf(tour)), 0)))
    )
  const gainAhead = mostFrom((tour) => tour.gain)
  const coverAhead = mostFrom((tour) => tour.covers.filter((key) => missing.get(key)! > 0).length)
  const fits = ({ uses, cost }, spent) =>
    spent + cost <= budget && uses.every((key) => room.get(key)! >= uses.filter((other) => other === key).length)
  const book = (tour, count) => {
    for (const key of tour.uses) room.set(key, room.get(key)! - count)
    for (const key of tour.covers) missing.set(key, missing.get(key)! - count)
  }

  let best: Optimum | undefined
  const chosen: Tour[] = []
  function search(at: number, gain: number, spares: number, cost: number) {
    const shortfall = Math.max(0, sum([...missing.values()].map((count) => Math.max(0, count))) - coverAhead[at])
    if (best && shortfall > best.shortfall) return
    if (best && shortfall === best.shortfall) {
      const hope = gain + gainAhead[at]
      const noLeaner = spares > best.spares || (spares === best.spares && cost >= best.cost)
      if (hope < best.fitness - TIE || (hope <= best.fitness + TIE && noLeaner)) return
    }
    if (at === choices.length) {
      const couldFill = (tour) => tour.posts === 1 && fits(tour, cost)
      if (chosen.some((tour, who) => tour.assignments.length === 0 && !begun[who] && choices[who].some(couldFill)))
        return
      best = { shortfall, fitness: gain, spares, cost, assignments: chosen.flatMap((tour) => tour.assignments) }
      return
    }
    for (const tour of choices[at]) {
      if (!fits(tour, cost)) continue
      chosen[at] = tour
      book(tour, 1)
      search(at + 1, gain + tour.gain, spares + tour.spares, cost + tour.cost)
      book(tour, -1)
    }
  }
  search(0, 0, 0, 0)
  return best && { ...best, fitness: best.fitness + allVacantFitness(theCase) }
}
