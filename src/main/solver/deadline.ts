/** The time limit of one solve, counted from when it is made. */
export class Deadline {
  private readonly start = performance.now()
  /** Whether `passed` has ever said yes, and so has cut some work short. */
  missed = false

  constructor(private readonly seconds = Infinity) {}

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
