/** A binary heap of people: the highest value first, and of equal values the first in the case. */
export class Queue {
  size = 0
  private readonly people: Int32Array
  private readonly values: Float64Array

  constructor(capacity: number) {
    this.people = new Int32Array(capacity)
    this.values = new Float64Array(capacity)
  }

  get first(): number {
    return this.people[0]
  }

  get firstValue(): number {
    return this.values[0]
  }

  add(person: number, value: number): void {
    let at = this.size++
    while (at > 0 && !this.precedes((at - 1) >> 1, person, value)) at = this.move((at - 1) >> 1, at)
    this.people[at] = person
    this.values[at] = value
  }

  removeFirst(): void {
    const person = this.people[--this.size]
    const value = this.values[this.size]
    let at = 0
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && this.precedes(child + 1, this.people[child], this.values[child])) child++
      if (!this.precedes(child, person, value)) break
      at = this.move(child, at)
    }
    this.people[at] = person
    this.values[at] = value
  }

  private precedes(at: number, person: number, value: number): boolean {
    return this.values[at] > value || (this.values[at] === value && this.people[at] < person)
  }

  private move(from: number, to: number): number {
    this.people[to] = this.people[from]
    this.values[to] = this.values[from]
    return from
  }
}
