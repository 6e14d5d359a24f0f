import { FROM_BASE, type Kind } from '../instance/kinds'
import { UNSCHOOLED } from '../instance/trainer'
import type { Goal, RowPrices } from '../tours/goal'
import { Ledger } from '../tours/ledger'
import { doesDuty, IDLE, tourOf, type Tour, type Tours } from '../tours/tour'
import type { TourSearch } from '../tours/tour-search'
import type { Clock } from '../clock'

/** The longest start of the tour that there is room for. */
function trimmed(ledger: Ledger, kind: Kind, tour: Tour | undefined): Tour | undefined {
  const { goal } = ledger
  while (tour && tour !== IDLE && !ledger.fits(tour)) tour = tourOf(goal.instance, kind, tour.posts.slice(0, -1))
  if (tour && doesDuty(goal.instance, kind, tour)) return tour
  return goal.mayIdle(kind) ? IDLE : undefined
}

/** Books tours, and keeps prices that close each full row and pay `urgency` for each missing person. */
export class Bookings {
  readonly ledger: Ledger
  readonly prices: RowPrices

  constructor(
    private readonly goal: Goal,
    private readonly search: TourSearch,
    private readonly urgency = 0
  ) {
    this.ledger = new Ledger(goal)
    this.prices = goal.freePrices()
    for (const row of goal.active) this.reprice(row)
  }

  add(tour: Tour, count: number): void {
    this.ledger.add(tour, count)
    for (const row of tour.rows) this.reprice(row)
  }

  /** The most profitable tour that there is room for, if it beats `toBeat`. */
  bestFor(kind: Kind, toBeat: number): Tour | undefined {
    const { goal, ledger, prices, search } = this
    search.setPrices(goal, prices)
    const tour = trimmed(ledger, kind, search.best(kind, toBeat, Math.max(0, ledger.room(goal.rows.budget))))
    return tour && goal.profit(tour, prices) > toBeat ? tour : undefined
  }

  private reprice(row: number): void {
    const { cover, floor } = this.goal.rows
    const room = this.ledger.room(row)
    if (row < cover) this.prices[row] = room > 0 ? 0 : Infinity
    else if (row < floor) this.prices[row] = room > 0 ? -this.urgency : 0
  }
}

/** Cuts tours back until they fit together. Undefined if some duty then finds no room. */
export function repaired(goal: Goal, search: TourSearch, wanted: Tours): Tours | undefined {
  const { kindOf } = goal.instance
  const bookings = new Bookings(goal, search)
  const tours = [...wanted]
  for (const onDuty of [true, false]) {
    for (let person = 0; person < tours.length; person++) {
      const kind = kindOf[person]
      if (Boolean(kind.duty) !== onDuty) continue
      const tour = trimmed(bookings.ledger, kind, wanted[person]) ?? bookings.bestFor(kind, -Infinity)
      if (!tour) return undefined
      bookings.add((tours[person] = tour), 1)
    }
  }
  return tours
}

/** Gives one person after another the best tour that the others leave room for. */
export function improved(goal: Goal, search: TourSearch, clock: Clock, start: Tours): Tours {
  const { kindOf } = goal.instance
  const bookings = new Bookings(goal, search, goal.shortfall)
  const { ledger } = bookings
  const tours = [...start]
  for (const tour of tours) bookings.add(tour, 1)
  for (let person = 0; person < tours.length && !clock.late; person++) {
    const held = tours[person]
    bookings.add(held, -1)
    const better = bookings.bestFor(kindOf[person], goal.profit(held, bookings.prices)) ?? held
    bookings.add(better, 1)
    if (ledger.shortfall <= goal.shortfallCap && ledger.room(goal.rows.floor) <= 0) tours[person] = better
    else {
      bookings.add(better, -1)
      bookings.add(held, 1)
    }
  }
  return tours
}

/** The post of most gain, and then of least cost, that the tour has room to go on to; −1 if there is none. */
function nextPost(ledger: Ledger, vacancies: Int32Array, kind: Kind, tour: Tour): number {
  const { network, trainer } = ledger.goal.instance
  const { days, firstMove, moveDays, moveSite, rows } = network
  const held = tour.posts.length
  const from = held > 0 ? network.siteOf(tour.posts[held - 1]) : FROM_BASE
  if (held > 0 && (!kind.redispatch || ledger.room(rows.leave + from) <= 0)) return -1
  const firstStage = held > 0 ? network.stageOf[from] + 1 : 0
  const endStage = held > 0 ? firstStage + 1 : network.stages
  const schooling = tour.posts.reduce((so, post) => trainer.after(so, network.taskOf(post)), UNSCHOOLED)
  const slowness = trainer.slowness(kind, held)
  const money = Math.max(0, ledger.room(rows.budget))
  let best = -1
  let bestGain = -Infinity
  let bestCost = Infinity
  for (let task = 0; task < network.tasks; task++) {
    if (!(kind.tasks & (1 << task))) continue
    trainer.train(kind, schooling, task)
    const cost = trainer.cost * slowness
    for (let stage = firstStage; stage < endStage && cost <= money; stage++) {
      if (!(kind.stages & (1 << stage)) || vacancies[stage * network.tasks + task] <= 0) continue
      const origin = held > 0 ? from : network.baseOrigin(kind.base, stage)
      const utility = trainer.utility * network.utilityRate[stage] - network.utilityOffset[stage]
      for (let move = firstMove[origin]; move < firstMove[origin + 1]; move++) {
        const site = moveSite[move]
        const post = network.post(site, task)
        const response = trainer.days * slowness + moveDays[move]
        if (response >= days || ledger.room(post) <= 0) continue
        const gain = utility + network.relief[site * days + (response | 0)]
        if (gain < bestGain || (gain === bestGain && cost >= bestCost) || kind.declined.includes(site)) continue
        best = post
        bestGain = gain
        bestCost = cost
      }
    }
  }
  return best
}

/** Rule 10, and the same for the end of each tour. No post has a negative gain, so this never makes a plan worse. */
export function fillVacancies(tours: Tours, ledger: Ledger): void {
  const { instance } = ledger.goal
  const { network } = instance
  const groupOf = (post: number): number => network.stageOf[network.siteOf(post)] * network.tasks + network.taskOf(post)
  const vacancies = new Int32Array(network.stages * network.tasks)
  for (let post = 0; post < network.rows.leave; post++) vacancies[groupOf(post)] += ledger.room(post)
  instance.kindOf.forEach((kind, person) => {
    for (;;) {
      const post = nextPost(ledger, vacancies, kind, tours[person])
      const longer = post >= 0 && tourOf(instance, kind, [...tours[person].posts, post])
      if (!longer) return
      ledger.add(tours[person], -1)
      ledger.add((tours[person] = longer), 1)
      vacancies[groupOf(post)]--
    }
  })
}
