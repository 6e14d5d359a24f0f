import { expect, test } from 'vitest'
import { COLUMNS, Transport } from '@main/solver/exact/pricing/transport'
import { sumOf } from '@shared/records'
import { dice, seeds } from '../../../support/tiny-cases'

function transport(value: number[][], room: number[]) {
  const problem = new Transport()
  value.forEach((own, member) => problem.value.set(own, member * COLUMNS))
  problem.room.set(room)
  if (problem.solve(value.length, room.length) === -Infinity) return undefined
  return { taken: [...problem.taken.subarray(0, value.length)], price: [...problem.price.subarray(0, room.length)] }
}

test('members get columns within their room, and prices whose bound meets the total, which proves both', () => {
  for (const seed of seeds(300)) {
    const { between, chance } = dice(seed)
    const room = [...seeds(between(1, 4)).map(() => between(0, 3)), 30]
    const value = seeds(between(1, 12)).map(() =>
      room.map((most) => (most < 30 && chance(0.2) ? -Infinity : between(-2, 6)))
    )
    const { taken, price } = transport(value, room)!
    room.forEach((most, column) => expect(taken.filter((one) => one === column).length).toBeLessThanOrEqual(most))
    expect(Math.min(...price)).toBeGreaterThanOrEqual(0)
    const bound =
      sumOf(room.keys(), (column) => room[column] * price[column]) +
      sumOf(value, (own) => Math.max(...own.map((worth, column) => worth - price[column])))
    expect(
      sumOf(taken.entries(), ([member, column]) => value[member][column]),
      `seed ${seed}`
    ).toBe(bound)
  }
})

test('there is no answer when someone finds no room', () => {
  expect(transport([[1], [1]], [1])).toBeUndefined()
})
