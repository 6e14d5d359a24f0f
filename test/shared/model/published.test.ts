import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { forecast } from '@shared/model/outbreak/forecast'
import { levelAfter } from '@shared/model/learning'
import { problemOf } from '@shared/model/problem'
import { startOfTour, trainingFor } from '@shared/model/tour'
import { paperCase } from '../../support/cases'

const paper = problemOf(paperCase())

// Tables 9, 11 and 12 of Wang, Tao, Zong and Kuang (2026).
const PUBLISHED = [
  ['A11', '0 1 1 1 2 3 3', '10 12 15 18 20 21 22', '23 27 28 27 25 22 20', '3 19 6 1', '6.6 9.6 11.7 13.4', '15.9'],
  ['A21', '1 2 3 4 6 7 9', '29 35 43 50 55 60 63', '62 76 79 76 70 63 55', '8 52 18 3', '18.4 27.2 33.3 38.2', '45.2'],
  [
    'A12',
    '2 3 5 7 9 12 15',
    '49 57 67 77 86 93 97',
    '87 113 119 116 107 96 84',
    '12 80 30 5',
    '27.5 42.5 52.0 58.8',
    '69.8'
  ],
  ['A22', '1 2 4 5 7 9 11', '36 42 49 57 63 68 71', '64 83 88 85 78 70 62', '9 58 23 4', '20.2 31.1 38.2 43.3', '51.2']
]

test.each(PUBLISHED)(
  'site %s has the published forecast, posts and penalties',
  (id, dead, infected, exposed, posts, byDay, vacancy) => {
    const site = paper.sites.get(id)!
    const days = forecast(site.outbreak!, paper.case.epidemic!, 7).slice(1)
    expect(days.map((day) => day.dead).join(' ')).toBe(dead)
    expect(days.map((day) => day.infected).join(' ')).toBe(infected)
    expect(days.map((day) => day.exposed).join(' ')).toBe(exposed)
    expect(['W1', 'W2', 'W3', 'W4'].map((task) => site.demand[task]).join(' ')).toBe(posts)
    expect(site.penalty.byDay.map((value) => value.toFixed(1)).join(' ')).toBe(byDay)
    expect(site.penalty.vacancy.toFixed(1)).toBe(vacancy)
  }
)

test('the first rescuer of the paper needs 10.18 hours for logistics support', () => {
  const training = trainingFor(paper, startOfTour(paper, paper.rescuers.get('D1-01')!), paper.tasks.get('W1')!)
  expect(training.trainingHours).toBeCloseTo(10.175779, 6)
  expect(training.cost).toBeCloseTo(13.64896, 6)
  expect(training.utility).toBeCloseTo(1.44, 9)
})

const withEpidemic = (change) => problemOf({ ...paper.case, epidemic: { ...paper.case.epidemic!, ...change } })
const daysAt = (problem, id: string) => forecast(problem.sites.get(id).outbreak, problem.case.epidemic, 7).slice(1)

test('with the 10 contacts of the text, City A has 86 exposed on day 1, not 23', () => {
  expect(daysAt(withEpidemic({ exposedContacts: 10 }), 'A11')[0].exposed).toBe(86)
})

test('the transmission of the text, 0.157, leaves 9 of the 84 published cells off by one', () => {
  const problem = withEpidemic({ infectedTransmission: 0.157 })
  const errors = PUBLISHED.flatMap(([id, ...rows]) =>
    ['dead', 'infected', 'exposed'].flatMap((kind, row) =>
      rows[row].split(' ').map((cell, day) => Math.abs(daysAt(problem, id)[day][kind] - Number(cell)))
    )
  )
  expect(errors).toHaveLength(84)
  expect(errors.filter(Boolean)).toEqual(Array(9).fill(1))
})

test('the penalty weights of the text give another curve than the table', () => {
  // City A starts with 0 dead, 10 infected and 8 exposed, and has 0, 10 and 23 a day later.
  const { penalty } = withEpidemic({ penaltyWeights: { dead: 0.5, infected: 0.3, exposed: 0.2 } }).sites.get('A11')!
  expect(penalty.byDay.slice(0, 2).map((value) => value.toFixed(1))).toEqual(['4.6', '7.6'])
})

test('read in the order of its heading, Table 11 gives the posts to other tasks', () => {
  const { demand } = withEpidemic({ roles: { nurse: 'W1', doctor: 'W2', expert: 'W3', manager: 'W4' } }).sites.get(
    'A11'
  )!
  expect(demand).toEqual({ W1: 19, W2: 6, W3: 1, W4: 3 })
})

test('the penalty curve of a fading outbreak stays level', () => {
  const { penalty } = withEpidemic({ infectedContacts: 0, recoveryRate: 0.9 }).sites.get('A11')!
  expect([...penalty.byDay, penalty.vacancy].map((value) => value.toFixed(1))).toEqual(Array(5).fill('6.6'))
})

test('the published training hours lead along the learning curve to the standard', () => {
  const { lessons } = trainingFor(paper, startOfTour(paper, paper.rescuers.get('D1-01')!), paper.tasks.get('W1')!)
  const levels = lessons.map(({ from, hours, skill }) => levelAfter(from, hours, paper.skills.get(skill)!, 1.4))
  expect(levels).toEqual(Array(4).fill(expect.closeTo(0.8, 12)))
})

test.each([
  ['the swarm', [2222.1, 5952.1], [740.7, 3476.6], [39.57, 77.16], 150.48],
  ['greedy', [1784.9, 5422.0], [1356.0, 4257.8], [39.23, 77.5], 144.66]
])('the totals of Table 13 give the published fitness of %s', (_, response, vacancy, scaledUtility, published) => {
  // Against a plan with every post vacant, each unit of penalty saved is worth its scenario's rate.
  const allVacant = checkPlan(paper, [])
  const gains = allVacant.scenarios.map(
    ({ vacancyPenalty }, at) =>
      (vacancyPenalty - response[at] - vacancy[at]) * paper.rates[at].reliefRate +
      paper.case.settings.weights.utility * scaledUtility[at]
  )
  expect(Math.abs(allVacant.fitness + gains[0] + gains[1] - published)).toBeLessThan(0.02)
})
