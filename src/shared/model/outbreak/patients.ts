/** Days since confirmation. Those ill for longer are counted with the oldest. */
const OLDEST = 30
/** The chance of recovering on a day rises with the square of the days that someone has been ill. */
const READINESS = Array.from({ length: OLDEST + 1 }, (_, age) => ((age + 1) / 14) ** 2)
const HIGHEST_CHANCE = 0.9

/** The ill, by how long they have been so. A wave of cases is thus followed by a wave of recoveries. */
export class Patients {
  private readonly byAge = new Float64Array(OLDEST + 1)

  /** They are taken to have fallen ill evenly over the last `days`. */
  constructor(ill: number, days: number) {
    this.byAge.fill(ill / days, 0, days)
  }

  get ill(): number {
    let sum = 0
    for (let age = 0; age <= OLDEST; age++) sum += this.byAge[age]
    return sum
  }

  /** How many would recover today at a rate of 1. */
  get due(): number {
    let sum = 0
    for (let age = 0; age <= OLDEST; age++) sum += this.byAge[age] * READINESS[age]
    return sum
  }

  /** Lets a day pass, and returns how many recovered. */
  passDay(newCases: number, recoveryRate: number): number {
    const { byAge } = this
    let recovered = 0
    for (let age = 0; age <= OLDEST; age++) {
      const leaving = byAge[age] * Math.min(HIGHEST_CHANCE, recoveryRate * READINESS[age])
      recovered += leaving
      byAge[age] -= leaving
    }
    byAge[OLDEST] += byAge[OLDEST - 1]
    byAge.copyWithin(1, 0, OLDEST - 1)
    byAge[0] = newCases
    return recovered
  }

  scaleTo(ill: number): void {
    const now = this.ill
    if (now > 0) for (let age = 0; age <= OLDEST; age++) this.byAge[age] *= ill / now
    else this.byAge[0] = ill
  }
}
