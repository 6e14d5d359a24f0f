import { megabytes } from '@shared/limits'
import type { Problem } from '@shared/model/problem'
import type { Solution } from '@shared/model/solve-options'
import type { ScoredMove } from '@shared/model/move'
import { sumOf } from '@shared/records'
import { refusal } from '@shared/refusal'
import { seededRandom } from '../random'
import { Decoder, dimensionsOf, hasSurplus } from './decoder'
import { greedyPlan } from './greedy'
import { PartialPlan } from './partial-plan'
import type { Run } from './run'
import { coreOf, pinnedStart } from './starts'
import { BYTES_PER_COORDINATE, Swarm } from './swarm'
import { TourTree } from './tour-tree'

const MOST_SWARM_BYTES = 1024 ** 3
/** By default the swarm weighs about this many posts in all, which takes a few seconds. */
const DEFAULT_WORK = 4e8
/** With people to spare, a plan takes about this many times the work. */
const SURPLUS_EFFORT = 3
/** A crew's moves are too many to remember, so a member takes about this many times the work of someone alone. */
const CREW_EFFORT = 150
/** The share of its search in which the swarm may find the least shortfall by itself. */
const TRIAL = 0.25
const SECONDS_BETWEEN_REPORTS = 0.2

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, Math.round(value)))

/** Follows from the size of the case, never from the clock, so that one seed gives one plan. */
function defaultEvaluations(problem: Problem): number {
  const { rescuers, scenarios, tasks } = problem.case
  const routes = scenarios.flatMap(({ travelHours }) =>
    Object.values(travelHours).map((row) => Object.keys(row).length)
  )
  const routesEach = sumOf(routes, (count) => count) / Math.max(1, routes.filter(Boolean).length)
  const effort = sumOf(rescuers, ({ crew }) => (crew === undefined ? 1 : CREW_EFFORT))
  const postsWeighed = effort * scenarios.length * tasks.length * routesEach
  const rounds = hasSurplus(problem) ? SURPLUS_EFFORT : 1
  return clamp(DEFAULT_WORK / Math.max(1, rounds * postsWeighed), 12, 30_000)
}

function sizeOf({ options, problem }: Run): { particles: number; iterations: number } {
  const evaluations = defaultEvaluations(problem)
  const particles = options.particles ?? clamp(Math.sqrt(evaluations) / 2.5, 4, 60)
  const bytes = particles * dimensionsOf(problem) * BYTES_PER_COORDINATE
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
class SwarmSearch {
  /** The best plan so far. */
  readonly best: PartialPlan
  private readonly swarm: Swarm
  private steps = 0
  private unreported = false
  private nextReport = 0

  constructor(
    private readonly run: Run,
    start: readonly ScoredMove[],
    particles: number,
    /** Until the swarm is down to this shortfall, its plans may break rule 9 and are not shown. */
    public leastShortfall: number
  ) {
    const decoder = new Decoder(PartialPlan.of(new TourTree(run.problem), start), run.deadline)
    const random = seededRandom(run.options.seed)
    this.best = decoder.plan.sibling()
    this.swarm = new Swarm(particles, dimensionsOf(run.problem), random, {
      evaluate: (position) => decoder.decode(position),
      keep: () => {
        this.best.resetTo(decoder.plan)
        this.unreported = true
      }
    })
  }

  /** Makes at least one plan, and goes on until this share of the evaluations or of the time limit is spent. */
  runTo(share: number, evaluations: number): void {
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
  let search = new SwarmSearch(run, await pinnedStart(run), particles, 0)
  search.runTo(TRIAL, evaluations)
  if (search.best.shortfall > 0) {
    const covering = await greedyPlan(run)
    if (covering.shortfall >= search.best.shortfall) search.leastShortfall = search.best.shortfall
    else if (run.deadline.passed()) return run.solutionOf(covering)
    else search = new SwarmSearch(run, coreOf(run.problem, covering.assignments(), true), particles, covering.shortfall)
  }
  search.runTo(1, evaluations)
  return run.solutionOf(search.best)
}
