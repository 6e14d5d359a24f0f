import type { Problem } from '@shared/model/problem'
import { seededRandom, shuffled } from '../../random'
import { Objective, type RowPrices } from '../model/objective'
import { IDLE, type Tours } from '../model/tour'
import { improved } from '../search/repair'
import { Search } from '../search/search'
import { fillVacancies } from '../search/vacancies'
import type { Window } from './options'
import { replan } from './window'

/** What one more person missing from a minimum costs, in units of gain. It is more than a tour gains. */
export const SHORTFALL_PRICE = 10
/** Of equally fit moves, this prefers the one with fewer spares. */
const SPARE_PRICE = 5e-5
/** A window has about this many posts at first. The number grows while windows are solved in full, and shrinks otherwise. */
const FIRST_POSTS = 70
const LEAST_POSTS = 30
const GROWTH = 1.15
const WORK_PER_PRICING = 10_000
/** The range by which a restart shakes each price, as a share of it. */
const PRICE_NOISE = 0.02
/** A sweep is in vain unless it closes this share of the gap. */
const LEAST_PROGRESS = 0.03

export function plansByShifts({ byClock, crews }: Problem): boolean {
  return byClock && crews.size > 0
}

/**
 * Looks for plans a scenario or two at a time. Whole tours of crews seldom fit together, since one post too many in any of their
 * scenarios spoils them. The moves of one scenario do. It proves nothing, and offers its plans to the search.
 */
export class ShiftSearch {
  /** The same search, but with a price on the shortfall in place of a limit, so that it can pass through plans with more. */
  private own: Search
  private readonly objective: Objective
  private readonly random = seededRandom(1)
  /** The size of a window, by its number of scenarios less one. */
  private readonly posts = [FIRST_POSTS, FIRST_POSTS]
  private sweeps = 0
  private work = 0

  constructor(private readonly search: Search) {
    const { instance, terms } = search.objective
    const charges = { shortfall: terms.shortfall || SHORTFALL_PRICE, spare: terms.spare || SPARE_PRICE }
    this.objective = new Objective(instance, { ...terms, ...charges, shortfallCap: Infinity })
    this.own = this.startFrom(search.tours)
  }

  private startFrom(tours: Tours): Search {
    const { objective, search } = this
    const own = new Search(objective, search.pricer, search.deadline, tours, {
      tolerance: () => search.tolerance,
      complete: objective.terms.gain > 0 ? fillVacancies : undefined
    })
    own.onProgress = () => search.offer(own.tours)
    search.offer(own.tours)
    return own
  }

  /** The rolling horizon: plans one scenario after another, each for its own gain plus what prices say that the rest is worth. */
  roll(prices: RowPrices): void {
    const { objective, search } = this
    const { blockOf, problem } = objective.instance
    if (search.over) return
    let tours = search.tours.map((tour, mover) => (blockOf[mover].required > 0 ? tour : IDLE))
    for (let at = 0; at < problem.periods.length && !search.over; at++) {
      const sites = Uint8Array.from(problem.siteList, ({ scenarioIndex }) => Number(scenarioIndex === at))
      const rolled = replan(this.own, tours, prices, { first: at, last: at, sites, rolls: true })
      tours = rolled.tours
      this.work += rolled.work
    }
    this.own = this.startFrom(improved(objective, search.pricer, search.deadline, tours))
  }

  /** Sweeps windows over the best plan so far, until so many sweeps in a row have been in vain, or the work is done. */
  improve(prices: RowPrices, patience: number, work = Infinity): void {
    this.own.offer(this.search.tours)
    this.descend(prices, patience, this.work + work)
  }

  /** Where sweeps have stalled: rolls again and again at slightly other prices, and improves each of those plans. */
  restart(prices: RowPrices, work: number): void {
    for (const limit = this.work + work; this.work < limit && !this.search.over;) {
      this.roll(prices.map((price) => price * (1 + PRICE_NOISE * (this.random() - 0.5))))
      this.descend(prices, 2, limit)
    }
    this.improve(prices, 2, work)
  }

  private descend(prices: RowPrices, patience: number, limit: number): void {
    const { own, search } = this
    for (let inVain = 0; inVain < patience && this.work < limit && !search.over;) {
      const before = own.value
      this.sweep(prices)
      inVain = own.value - before > LEAST_PROGRESS * Math.max(0, search.bound - before) + own.rounding ? 0 : inVain + 1
    }
  }

  /** Plans every part of the plan anew once: by turns one scenario at a time, and two. */
  sweep(prices: RowPrices): void {
    const { own, search } = this
    const { deadline, objective, pricer } = own
    const { periods, rescuers } = objective.instance.problem
    const width = 1 + (this.sweeps++ % Math.min(2, periods.length))
    this.work += WORK_PER_PRICING * rescuers.size
    for (const window of this.windows(width)) {
      if (search.over) return
      const { exhausted, tours, work } = replan(own, own.tours, prices, window)
      own.offer(tours)
      this.work += work
      const posts = this.posts[width - 1] * (exhausted ? GROWTH : 1 / GROWTH)
      this.posts[width - 1] = Math.min(rescuers.size * width, Math.max(LEAST_POSTS, posts))
    }
    own.offer(improved(objective, pricer, deadline, own.tours))
  }

  /** Splits the sites of each run of scenarios into windows, at random. Sites at the same position stay together, as they are often one place. */
  private *windows(width: number): Generator<Window> {
    const { problem } = this.own.objective.instance
    const byScenario = problem.periods.map((_, at) =>
      problem.siteList.filter(({ scenarioIndex }) => scenarioIndex === at)
    )
    for (let first = 0; first + width <= byScenario.length; first++) {
      const run = byScenario.slice(first, first + width).filter(([site]) => site && !site.period.over)
      const longest = Math.max(0, ...run.map(({ length }) => length))
      const places = shuffled(Array(longest).keys(), Math.floor(this.random() * 2 ** 32))
      const posts = run.flat().reduce((sum, site) => sum + site.posts - site.held, 0)
      const count = Math.max(1, Math.min(Math.floor(longest / 2), Math.round(posts / this.posts[width - 1])))
      for (let part = 0; part < count && posts > 0; part++) {
        const sites = new Uint8Array(problem.siteList.length)
        for (let at = part; at < places.length; at += count)
          for (const own of run) if (own[places[at]]) sites[own[places[at]].index] = 1
        yield { first, last: first + width - 1, sites, rolls: false }
      }
    }
  }
}
