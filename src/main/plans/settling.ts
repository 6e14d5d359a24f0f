import type { Case } from '@shared/model/case'
import { byClock } from '@shared/model/periods'
import { DEFAULT_GAP, type SolveOptions } from '@shared/model/solve-options'
import { SETTLED_GAP } from '@shared/reports/gap'

/** Without a better plan for this long, a search has ceased to improve. A small case finishes sooner by itself. */
const QUIET_MILLISECONDS = 2000
/** A replan gives up fitness to leave orders alone, so its gap may never close. It waits longer instead. */
const REPLAN_QUIET_MILLISECONDS = 10_000

/** Only where the officer has left it to Muster how long to search. */
export function maySettle(theCase: Case, { algorithm, gap, timeLimitSeconds }: SolveOptions): boolean {
  return byClock(theCase) && algorithm === 'exact' && gap === DEFAULT_GAP && timeLimitSeconds === undefined
}

/** Follows a search, and calls `settle` once waiting longer is not worth an officer's time. */
export class SettlingWatch {
  private plans = 0
  private improvedAt = 0
  private timer?: NodeJS.Timeout

  constructor(
    private readonly isReplan: boolean,
    private readonly settle: () => void
  ) {}

  /** `gap` is that of the best plan so far. */
  follow(improved: boolean, gap: number | null): void {
    if (improved) {
      this.plans++
      this.improvedAt = performance.now()
    }
    this.end()
    const quiet = this.quietNeeded(gap)
    // A busy solver may report nothing for a long time, so this cannot wait for its next report.
    if (quiet) this.timer = setTimeout(this.settle, Math.max(0, this.improvedAt + quiet - performance.now()))
  }

  end(): void {
    clearTimeout(this.timer)
  }

  private quietNeeded(gap: number | null): number | undefined {
    if (gap !== null && gap <= SETTLED_GAP) return QUIET_MILLISECONDS
    // A replan's first plan is only what is left of the orders in force.
    return this.isReplan && this.plans > 1 ? REPLAN_QUIET_MILLISECONDS : undefined
  }
}
