import type { Problem } from '@shared/model/problem'
import { groupBy, sumOf } from '@shared/records'

/** Measured on one slow core, and rounded up. */
const SECONDS_TO_CHECK_ONE = 6e-6
/** A limit may be overrun by two seconds. Using some of that leaves a short limit time to search. */
const GRACE_SECONDS = 0.3

/** About how long the checker takes over a full plan. It matters from some 50,000 assignments on. */
export function secondsToCheck(problem: Problem): number {
  const scenarios = groupBy(problem.sites.values(), (site) => site.scenario).values()
  const assignments = sumOf(scenarios, (sites) =>
    Math.min(
      problem.rescuers.size,
      sumOf(sites, (site) => site.posts)
    )
  )
  return assignments * SECONDS_TO_CHECK_ONE
}

/** The time limit of one solve. */
export class Deadline {
  /** Whether `passed` has ever said yes, and so has cut some work short. */
  missed = false

  /** `start` is on the clock of `performance.now()`, where 0 is the start of the process. */
  constructor(
    private seconds = Infinity,
    private readonly start = performance.now()
  ) {}

  /** Keeps time back for what must follow the search. */
  reserve(seconds: number): void {
    this.seconds = Math.max(Number.MIN_VALUE, this.seconds - Math.max(0, seconds - GRACE_SECONDS))
  }

  get elapsedSeconds(): number {
    return (performance.now() - this.start) / 1000
  }

  /** From 0 to 1; always 0 without a limit. */
  get shareUsed(): number {
    return Math.min(1, this.elapsedSeconds / this.seconds)
  }

  /** As the time limit of a step that keeps its own clock. */
  get secondsLeft(): number | undefined {
    return this.seconds === Infinity ? undefined : Math.max(0.001, this.seconds - this.elapsedSeconds)
  }

  /** Whether the limit, or this share of it, is spent. */
  passed(share = 1): boolean {
    if (this.seconds === Infinity || this.elapsedSeconds < share * this.seconds) return false
    if (share === 1) this.missed = true
    return true
  }
}
