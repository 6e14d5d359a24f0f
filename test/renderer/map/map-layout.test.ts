import { expect, test } from 'vitest'
import { arrowsOf, frameOf, placesOf } from '@renderer/map/map-layout'
import { handProblem, posts } from '../../support/hand-case'

const places = placesOf(
  handProblem((document) => {
    document.bases[0].location = { latitude: 59, longitude: 10 }
    document.scenarios[0].sites[0].location = { latitude: 61, longitude: 12 }
  })
)

test('only places with coordinates are on the map, and only flows between them', () => {
  expect(placesOf(handProblem())).toEqual([])
  const flows = arrowsOf(places, posts('Ann B near easy', 'Bo B near hard', 'Ann near next easy'))
  expect(flows).toMatchObject([{ from: { id: 'B' }, to: { id: 'near' }, people: 2 }])
})

test('a kilometre is as long across as up', () => {
  // At 60° north a degree of longitude is half a degree of latitude.
  expect(places[1].point).toEqual([expect.closeTo(111.195, 2), expect.closeTo(222.39, 2)])
  const { west, east, south, north } = frameOf(places, 900, 300)
  expect((east - west) / (north - south)).toBeCloseTo(3, 9)
  expect([west < 0, south < 0, east > 112, north > 223]).toEqual([true, true, true, true])
})
