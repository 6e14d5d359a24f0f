import { groupBy } from '@shared/records'
import type { RowPrices } from '../model/objective'
import type { Tour, Tours } from '../model/tour'
import type { Search } from './search'
import { Multipliers } from './multipliers'
import { mostProfitable } from './bound'
import { shuffled } from '../../random'

const PASSES = 36
/** After the first passes a mover is priced only now and then, and otherwise picks one of its recent tours. */
const PRICE_ALWAYS = 2
const PRICE_EVERY = 6
const RECENT_TOURS = 5
/** One of many movers hardly moves a price, so in a pass the pricer gets new prices only this often for each row. */
const PRICINGS_PER_ROW = 3
/** A mover that still changes its tour after this share of the passes is undecided. */
const UNDECIDED_FROM = 0.75
/** The early passes use only a sample of a large roster, with the same share of each limit. */
const SAMPLE = 1000
const SAMPLE_PER_ROW = 8
const SAMPLE_UNTIL = 0.65
/** The share of the passes that is skipped when the starting prices are good. */
const WARM_START = 0.5
/** A large roster takes its turns in this many runs of neighbours, who lie side by side in memory. */
const RUNS = 1000
const UPDATES_PER_PASS = 16
/** How much of the penalty term moves into the multipliers in one pass. */
const PRICE_RATE = 1.3
/** The penalty for one person too many on a row whose limit is 1, in the first pass and in the last. */
const FIRST_STEP = 0.1
const LAST_STEP = 0.0001
/** Under a time limit, the passes hurry so as to use no more than this share of the time left. */
const TIME_SHARE = 0.45

export interface Estimate {
  prices: RowPrices
  /** These nearly fit the limits. */
  tours: Tours
  /** By mover: the tours that it held lately, the latest first. */
  recent: Tour[][]
  undecided: number[]
}

function moveToFront(tours: Tour[], tour: Tour): void {
  let at = tours.indexOf(tour)
  if (at < 0) at = Math.min(tours.length, RECENT_TOURS - 1)
  for (; at > 0; at--) tours[at] = tours[at - 1]
  tours[0] = tour
}

/**
 * The augmented Lagrangian method, by coordinate descent: one mover after another takes its best tour at prices that
 * rise with the load. It ends near the optimal prices and near a best plan, and column generation starts from both.
 */
export function augmentedLagrangian(search: Search, start: RowPrices | undefined, warm: boolean): Estimate {
  const { deadline, objective, pricer } = search
  const { blockOf } = objective.instance
  const movers = blockOf.length
  const multipliers = new Multipliers(objective, start ?? objective.freePrices())
  const tours = [...search.tours]
  const recent = tours.map((tour) => [tour])
  const undecided = new Set<number>()
  const queue = shuffled(tours.keys())
  const runs = [...groupBy(tours.keys(), (mover) => Math.floor(mover / Math.ceil(movers / RUNS))).values()]
  const seconds = deadline.secondsLeft
  const hasJoined = new Uint8Array(movers)
  let joined = 0
  let priced = 0
  const skipped = warm ? WARM_START : 0
  let progress = skipped

  // A function of its own, so that the JIT compiles it once and not anew for each pass.
  function takeTurn(mover: number, isDue: boolean, sampled: number): void {
    const isNew = !hasJoined[mover]
    hasJoined[mover] = 1
    const held = tours[mover]
    const known = recent[mover]
    // A tour that is the best even with its own load in the prices stays the best without it.
    if (!isNew && !isDue && mostProfitable(objective, known, multipliers.asked) === held) return
    if (!isNew) multipliers.book(held, -1)
    else multipliers.share = ++joined / movers
    let tour = mostProfitable(objective, known, multipliers.asked)
    if (isNew || isDue) {
      if (priced++ % Math.ceil(sampled / (PRICINGS_PER_ROW * (objective.active.length + 1))) === 0)
        pricer.setPrices(objective, multipliers.asked)
      const toBeat = objective.profit(tour, multipliers.asked)
      const found = pricer.best(blockOf[mover], toBeat)
      if (found && objective.profit(found, multipliers.asked) > toBeat) tour = found
    }
    multipliers.book((tours[mover] = tour), 1)
    if (tour === held) return
    moveToFront(known, tour)
    if (progress > UNDECIDED_FROM) undecided.add(mover)
  }

  function takeTurns(batch: number[], pass: number, searching: boolean, sampled: number): void {
    for (const mover of batch) {
      if (deadline.missed) return
      takeTurn(mover, searching && (pass < PRICE_ALWAYS || (pass + mover) % PRICE_EVERY === 0), sampled)
    }
  }

  for (let pass = 0; (progress < 1 || joined < movers) && movers > 0 && !deadline.missed; pass++) {
    const sampled =
      progress < SAMPLE_UNTIL ? Math.min(movers, SAMPLE + SAMPLE_PER_ROW * objective.active.length) : movers
    const batch = Math.ceil(sampled / UPDATES_PER_PASS)
    const order =
      sampled === movers && movers > RUNS ? shuffled(runs, pass).flat() : shuffled(queue.slice(0, sampled), pass)
    for (let turn = 0; turn < sampled && !deadline.missed; turn += batch) {
      const hurry = seconds ? (1 - (deadline.secondsLeft ?? 0) / seconds) / TIME_SHARE : 0
      const planned = skipped + (pass + (turn + batch) / sampled) / PASSES
      progress = Math.min(1, Math.max(planned, (hurry - 0.7) / 0.3))
      multipliers.setStep(FIRST_STEP * (LAST_STEP / FIRST_STEP) ** progress * Math.sqrt(movers / sampled))
      multipliers.settle(Math.min(1, (PRICE_RATE * batch) / sampled))
      // When time is short, pricing is dropped first: choosing among recent tours is cheap.
      takeTurns(order.slice(turn, turn + batch), pass, hurry < 0.3 + 0.4 * planned, sampled)
    }
  }
  return { prices: multipliers.settled, tours, recent, undecided: [...undecided] }
}
