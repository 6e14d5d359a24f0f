import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { amend, cancelledBy } from '@shared/orders/amendment'
import { assignmentDifferences, peopleAffected } from '@shared/orders/differences'
import { draftsOf, FLOOD_POSTS, floodCase, post } from '../../support/flood'

const theCase = floodCase()

/** Each person stays at home, or goes to the dyke, to the mill, or to the mill and on to the weir. */
const anyPlan = fc.array(fc.nat(3), { minLength: 6, maxLength: 6 }).map((choices) =>
  theCase.rescuers.flatMap(({ id, base }, at) => {
    const mill = post(id, base, 'mill')
    return [[], [post(id, base, 'dyke')], [mill], [mill, post(id, 'mill', 'weir')]][choices[at]]
  })
)

const itinerary = (orders, person) =>
  orders
    .filter(({ members }) => members.some(({ id }) => id === person))
    .map(({ origin, site, departure, arrival }) => [origin.id, site.id, departure, arrival].join())
    .sort()
    .join()

test('between any two plans, notices go to exactly those whose journeys differ, and every order is accounted for', async () => {
  await fc.assert(
    fc.asyncProperty(anyPlan, anyPlan, async (one, other) => {
      const [before, after] = await Promise.all([one, other].map((posts) => draftsOf(theCase, posts)))
      const first = amend([], before, 1, 1)
      const second = amend(first.orders, after, 2, first.orders.length + 1)
      const changed = theCase.rescuers.filter(({ id }) => itinerary(before, id) !== itinerary(after, id))
      expect(new Set(second.notices.map(({ rescuer }) => rescuer))).toEqual(new Set(changed.map(({ id }) => id)))

      const kept = second.orders.filter(({ issue }) => issue === 1).map(({ number }) => number)
      const replaced = new Set(second.orders.flatMap(({ replaces }) => replaces))
      const fates = [...kept, ...replaced, ...cancelledBy(second).map(({ number }) => number)]
      expect(fates.sort((a, b) => a - b)).toEqual(first.orders.map(({ number }) => number))
      for (const { before: old, after: now } of second.notices) {
        if (old && now) expect(second.orders.find(({ number }) => number === now)!.replaces).toContain(old)
      }
    }),
    { seed: 204, numRuns: 150 }
  )
})

test('two plans differ in who is added, moved and stood down, scenario by scenario', () => {
  const after = [...FLOOD_POSTS.slice(0, 2), post('c', 'north', 'dyke'), FLOOD_POSTS[3], post('a', 'mill', 'weir')]
  const differences = assignmentDifferences(FLOOD_POSTS, after)
  expect(differences.map(({ rescuer, scenario, kind }) => `${rescuer} ${scenario} ${kind}`)).toEqual([
    'c first moved',
    'a second added',
    'e first stoodDown',
    'b second stoodDown'
  ])
  expect(peopleAffected(assignmentDifferences(FLOOD_POSTS, []))).toBe(5)
})
