import { megabytes } from '@shared/limits'
import type { Solution } from '@shared/model/solve-options'
import type { ScoredAssignment } from '@shared/model/tour'
import { refusal } from '@shared/refusal'
import { seededRandom } from '../random'
import { Decoder, dimensionsOf } from './decoder'
import type { Draft } from './draft'
import { coreOf, pinnedStart } from './foundation'
import { greedyDraft } from './greedy'
import type { Run } from './run'
import { hasSurplus } from './surplus'
import { BYTES_PER_COORDINATE, Swarm } from './swarm'
import type { Tables } from './tables'

const MOST_SWARM_BYTES = 1024 ** 3
/** By default the swarm weighs about this many posts in all, which takes a few seconds. */
const DEFAULT_WORK = 4e8
/** With people to spare, a plan takes about this many times the work. */
const SURPLUS_EFFORT = 3
/** The share of its search in which the swarm may find the least shortfall by itself. */
const TRIAL = 0.25
const SECONDS_BETWEEN_REPORTS = 0.2

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, Math.round(value)))

/** Follows from the size of the case, never from the clock, so that one seed gives one plan. */
function defaultEvaluations(tables: Tables): number {
  const { people, routes, scenarioCount, taskCount } = tables
  const origins = routes.start.filter((start, at) => start < routes.start[at + 1]).length
  const postsWeighed = people * scenarioCount * taskCount * (routes.site.length / Math.max(1, origins))
  const rounds = hasSurplus(tables) ? SURPLUS_EFFORT : 1
  return clamp(DEFAULT_WORK / Math.max(1, rounds * postsWeighed), 12, 30_000)
}

function sizeOf({ options, tables }: Run): { particles: number; iterations: number } {
  const evaluations = defaultEvaluations(tables)
  const particles = options.particles ?? clamp(Math.sqrt(evaluations) / 2.5, 4, 60)
  const bytes = particles * dimensionsOf(tables) * BYTES_PER_COORDINATE
  if (bytes > MOST_SWARM_BYTES) {
    throw refusal('solver.swarmTooLarge', {
      particles,
      needed: Math.ceil(megabytes(bytes)),
      limit: megabytes(MOST_SWARM_BYTES),
      most: Math.floor((particles * MOST_SWARM_BYTES) / bytes)
    })
  }
  return { particles, iterations: options.iterations ?? clamp(evaluations / particles, 3, 1_000) }
}

/** One swarm, whose plans all grow from the same start. */
class Flight {
  /** The best plan so far. */
  readonly best: Draft
  private readonly swarm: Swarm
  private steps = 0
  private unreported = false
  private nextReport = 0

  constructor(
    private readonly run: Run,
    start: readonly ScoredAssignment[],
    particles: number,
    /** Until the swarm is down to this shortfall, its plans may break rule 9 and are not shown. */
    public leastShortfall: number
  ) {
    const decoder = new Decoder(run.draftOf(start), run.deadline)
    const random = seededRandom(run.options.seed)
    this.best = run.draftOf([])
    this.swarm = new Swarm(particles, dimensionsOf(run.tables), random, {
      evaluate: (position) => decoder.decode(position),
      keep: () => {
        this.best.resetTo(decoder.draft)
        this.unreported = true
      }
    })
  }

  /** Makes at least one plan, and goes on until this share of the evaluations or of the time limit is spent. */
  flyTo(share: number, evaluations: number): void {
    const { deadline } = this.run
    while (this.steps === 0 || (this.steps < share * evaluations && !deadline.passed(share))) {
      this.swarm.step(this.steps++ % this.swarm.particles)
      if (this.run.report && deadline.elapsedSeconds >= this.nextReport) this.report(this.steps / evaluations)
    }
  }

  private report(done: number): void {
    const { deadline } = this.run
    const before = deadline.elapsedSeconds
    const show = this.unreported && this.best.shortfall <= this.leastShortfall && !deadline.passed()
    this.run.progress(Math.max(done, deadline.shareUsed), show ? this.best : undefined)
    if (show) this.unreported = false
    // Checking a large plan is slow, and must not crowd out the search.
    this.nextReport = before + Math.max(SECONDS_BETWEEN_REPORTS, 5 * (deadline.elapsedSeconds - before))
  }
}

export async function solveSwarm(run: Run): Promise<Solution> {
  const { particles, iterations } = sizeOf(run)
  const evaluations = particles * iterations
  let flight = new Flight(run, await pinnedStart(run), particles, 0)
  flight.flyTo(TRIAL, evaluations)
  if (flight.best.shortfall > 0) {
    const covering = await greedyDraft(run)
    if (covering.shortfall >= flight.best.shortfall) flight.leastShortfall = flight.best.shortfall
    else if (run.deadline.passed()) return run.solutionOf(covering)
    else flight = new Flight(run, coreOf(run, covering.assignments(), true), particles, covering.shortfall)
  }
  flight.flyTo(1, evaluations)
  return run.solutionOf(flight.best)
}
