import { Deadline } from '../deadline'

/** Work between two looks at the time, in small tour searches. */
const WORK_PER_LOOK = 100

/** The time left for searching. Without a limit nothing that it answers depends on the time, so a solve repeats exactly. */
export class Clock {
  /** Seconds kept back for what must follow the search. */
  reserved = 0
  /** As of the last look: cheap enough for inner loops, which report their work to `spend`. */
  late = false
  private readonly deadline: Deadline
  private work = 0

  constructor(seconds?: number) {
    this.deadline = new Deadline(seconds)
  }

  get secondsLeft(): number {
    return Math.max(0, (this.deadline.secondsLeft ?? Infinity) - this.reserved - 0.001)
  }

  expired(): boolean {
    this.work = 0
    return (this.late ||= this.secondsLeft === 0)
  }

  spend(work: number): void {
    this.work += work
    if (this.work >= WORK_PER_LOOK) this.expired()
  }
}
