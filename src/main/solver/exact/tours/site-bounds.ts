import type { Network } from '../instance/network'
import type { RowPrices } from './goal'

const MOST_STEPS = 64
const STEPS_PER_DAY = 8

/**
 * The most that any site of a stage can pay for a task, had one the shortest journey to it and a training time rounded
 * down. It is the same for everybody, so at fixed prices it is worked out once.
 */
export class SiteBounds {
  /** By entry: for a tour that ends there, and for one that pays to go on. */
  readonly stop: Float64Array
  readonly go: Float64Array

  private readonly steps: number
  private readonly stepsPerDay: number
  /** At (redispatched × steps + step) × sites + site; NaN, which never compares as better, where it is out of reach. */
  private readonly relief: Float64Array
  private readonly known: Float64Array
  private version = 0
  private prices: RowPrices = new Float64Array()
  private gainWeight = 0

  constructor(private readonly network: Network) {
    const { days, firstMove, moveDays, moveSite } = network
    const sites = network.sites.length
    const steps = (this.steps = Math.min(MOST_STEPS, days * STEPS_PER_DAY))
    this.stepsPerDay = steps / days
    const shortest = new Float64Array(2 * sites).fill(Infinity)
    for (let move = 0; move < moveSite.length; move++) {
      const at = (move < firstMove[sites] ? sites : 0) + moveSite[move]
      shortest[at] = Math.min(shortest[at], moveDays[move])
    }
    this.relief = new Float64Array(2 * steps * sites)
    for (let line = 0; line < 2 * steps; line++) {
      for (let site = 0; site < sites; site++) {
        const response = (line % steps) / this.stepsPerDay + shortest[(line < steps ? 0 : sites) + site] - 1e-12
        this.relief[line * sites + site] = response < days ? network.relief[site * days + (response | 0)] : NaN
      }
    }
    const entries = 2 * steps * network.stages * network.tasks
    this.stop = new Float64Array(entries)
    this.go = new Float64Array(entries)
    this.known = new Float64Array(entries)
  }

  setPrices(prices: RowPrices, gainWeight: number): void {
    this.prices = prices
    this.gainWeight = gainWeight
    this.version++
  }

  lineFor(redispatched: boolean, trainingDays: number): number {
    return (redispatched ? this.steps : 0) + Math.min(this.steps - 1, (trainingDays * this.stepsPerDay) | 0)
  }

  /** The bound of one site alone, for a tour that ends there. */
  atSite(line: number, site: number, task: number): number {
    const { network, prices } = this
    const relief = this.relief[line * network.sites.length + site]
    return this.gainWeight * relief - prices[network.post(site, task)] - prices[network.rows.cover + site]
  }

  entry(line: number, stage: number, task: number): number {
    const entry = (line * this.network.stages + stage) * this.network.tasks + task
    if (this.known[entry] !== this.version) this.workOut(entry, line, stage, task)
    return entry
  }

  private workOut(entry: number, line: number, stage: number, task: number): void {
    const { network, prices, relief, gainWeight } = this
    const { cover, leave } = network.rows
    const reliefs = line * network.sites.length
    const posts = task * network.sites.length
    let stop = -Infinity
    let go = -Infinity
    for (let site = network.firstSite[stage], end = network.firstSite[stage + 1]; site < end; site++) {
      const profit = gainWeight * relief[reliefs + site] - prices[posts + site] - prices[cover + site]
      if (profit > stop) stop = profit
      if (profit - prices[leave + site] > go) go = profit - prices[leave + site]
    }
    this.stop[entry] = stop
    this.go[entry] = go
    this.known[entry] = this.version
  }
}
