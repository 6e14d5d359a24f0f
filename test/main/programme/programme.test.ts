import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { cheapestProgramme } from '@main/programme/cheapest'
import { seededRandom } from '@main/solver/random'
import { solve } from '@main/solver/solve'
import { problemOf } from '@shared/model/problem'
import { progressOf } from '@renderer/programme/progress'
import { sumOf } from '@shared/records'
import { testApplication } from '../../support/application'
import { ROOT } from '../../support/cases'
import { muster } from '../../support/cli'
import { fileOf } from '../../support/files'
import { temporaryFolder } from '../../support/folders'

const DAY = { by: '2020-06-01', classesFrom: '2020-06-01' }
const inProcess = (theCase, options) => solve(problemOf(theCase), options)

/** Tries every way to give each person a target of their base, or none. `costs` has null where one is ruled out. */
function bruteForce(bases, budget: number) {
  const people = bases.flatMap(({ costs }, base) => costs.map((own) => ({ own, base })))
  const open = bases.map(({ wanted }) => [...wanted])
  let best = { missing: Infinity, cost: 0 }
  function visit(at: number, cost: number) {
    if (cost > budget + 1e-9) return
    if (at === people.length) {
      const missing = open.flat().reduce((sum, count) => sum + count)
      if (missing < best.missing || (missing === best.missing && cost < best.cost)) best = { missing, cost }
      return
    }
    const { own, base } = people[at]
    visit(at + 1, cost)
    own.forEach((price, target) => {
      if (price === null || open[base][target] === 0) return
      open[base][target]--
      visit(at + 1, cost + price)
      open[base][target]++
    })
  }
  visit(0, 0)
  return best
}

function randomBases(seed: number) {
  const random = seededRandom(seed)
  const price = () => (random() < 0.3 ? null : random() < 0.25 ? 0 : Math.ceil(100 ** random()))
  const bases = [3, 2].map((targets) => ({
    wanted: Array.from({ length: targets }, () => 1 + Math.floor(2.4 * random())),
    costs: Array.from({ length: 4 }, () => Array.from({ length: targets }, price))
  }))
  return { bases, budget: seed % 3 === 0 ? null : Math.floor(40 * random() ** 2) }
}

const optionsOf = (bases, hoursOf: (cost: number, person: number) => number = (cost) => cost) =>
  bases.map(({ wanted, costs }, base) => ({
    targets: wanted.map((people, task) => ({ base: `${base}`, task: `${task}`, people })),
    people: costs.map((own, person) => ({
      id: `${base}-${person}`,
      name: '',
      lessons: own.map((cost) =>
        cost === null ? undefined : hoursOf(cost, person) ? [{ skill: 's', cost, hours: hoursOf(cost, person) }] : []
      )
    }))
  }))

test('the programme leaves as few missing as brute force, costs as little, and proves it', async () => {
  for (let seed = 1; seed <= 45; seed++) {
    const { bases, budget } = randomBases(seed)
    // Every other person needs a lesson even where it costs nothing.
    const options = optionsOf(bases, (cost, person) => cost + (person % 2))
    const { missing, cost, leastCost } = await cheapestProgramme(options, { ...DAY, budget }, inProcess)
    expect({ missing, cost }, `seed ${seed}`).toEqual(bruteForce(bases, budget ?? Infinity))
    expect(leastCost).toBeCloseTo(cost, 3)
  }
})

test('many bases, which are solved in several cases, come to the sum of their own programmes', async () => {
  const bases = Array.from({ length: 23 }, (_, seed) => randomBases(seed + 1).bases).flat()
  const own = bases.map((base) => bruteForce([base], Infinity))
  const { missing, cost, lessons } = await cheapestProgramme(optionsOf(bases), { ...DAY, budget: null }, inProcess)
  expect([missing, cost]).toEqual([sumOf(own, ({ missing }) => missing), sumOf(own, ({ cost }) => cost)])
  for (const { person, base } of lessons) expect(person.split('-')[0]).toBe(base)
})

test('a budget that is too small moves people to the targets for which they need less', async () => {
  // All three posts cost 90. For two, the first two each take the next target, and the third stays out.
  const costs = [
    [30, 1, null],
    [null, 30, 2],
    [null, null, 30]
  ]
  for (const [budget, missing, cost] of [
    [90, 0, 90],
    [89, 1, 3],
    [2, 2, 1],
    [0, 3, 0]
  ]) {
    const options = optionsOf([{ wanted: [1, 1, 1], costs }])
    expect(await cheapestProgramme(options, { ...DAY, budget }, inProcess)).toMatchObject({ missing, cost })
  }
})

test('of lessons that cost nothing, the fewest hours are taken, even with no budget', async () => {
  const bases = [{ wanted: [2], costs: [[0], [0], [0], [0], [50]] }]
  const options = optionsOf(bases, (_, person) => [5, 2, 0, 3, 1][person])
  expect(await cheapestProgramme(options, { ...DAY, budget: 0 }, inProcess)).toMatchObject({
    missing: 0,
    hours: 2,
    cost: 0
  })
})

test('a long free lesson is taken rather than a paid one, however dear the other lessons are', async () => {
  const options = optionsOf([{ wanted: [1], costs: [[0], [0.5], [100_000]] }], (cost) => cost || 40)
  expect(await cheapestProgramme(options, { ...DAY, budget: null }, inProcess)).toMatchObject({ cost: 0, hours: 40 })
})

test('progress counts each person for one task, so that the fewest are missing', () => {
  for (let seed = 1; seed <= 200; seed++) {
    const { bases } = randomBases(seed)
    const tasks = ['0', '1', '2'].map((id) => ({ id, standards: { [id]: 0.5 }, certificate: null }))
    const present = { available: true, retiredOn: null, absences: [], tasks: null }
    const people = bases.flatMap(({ costs }, base) =>
      costs.map((own) => ({ ...present, base: `${base}`, levels: { ...own.map((cost) => Number(cost !== null)) } }))
    )
    const targets = optionsOf(bases).flatMap((base) => base.targets)
    const rows = progressOf(targets, { people, catalogue: { tasks }, day: DAY.by })
    expect(rows.reduce((sum, row) => sum + row.people - row.ready, 0)).toBe(bruteForce(bases, Infinity).missing)
  }
})

describe('on a roster', () => {
  /** Each hour halves what is left to learn, and costs 10. The standard is 0.8, and the task needs a licence. */
  async function centre(halfLifeDays?: number) {
    const app = testApplication()
    const { call } = app
    await call('catalogue.add', { list: 'certificateKinds', item: { id: 'licence', name: 'Licence' } })
    await call('catalogue.add', {
      list: 'skills',
      item: { id: 'boat', name: 'Boat', difficulty: 0.5, costPerHour: 10, teachFrom: 1, halfLifeDays }
    })
    await call('catalogue.add', {
      list: 'tasks',
      item: { id: 'pilot', name: 'Pilot', standards: { boat: 0.8 }, certificate: 'licence' }
    })
    const levels = { ready: 0.8, near: 0.6, far: 0.2, lapsed: 0.9, away: 0.9, barred: 0.9, elsewhere: 0.9 }
    for (const [id, level] of Object.entries(levels)) {
      const more = { away: { awayFrom: '2020-05-30' }, barred: { tasks: [] }, elsewhere: { base: 'South' } }[id]
      await call('roster.addPerson', { id, name: id, base: 'North', ...more })
      await call('roster.addEntries', [
        { people: [id], fact: { kind: 'assessment', day: '2020-02-22', skill: 'boat', level } }
      ])
      const certificate = {
        kind: 'licence',
        issuedOn: null,
        expiresOn: id === 'lapsed' ? '2020-05-31' : null,
        note: ''
      }
      await call('roster.addCertificates', { people: [id], certificate })
    }
    const importTargets = (text: string) =>
      call('programme.importTargets', { file: fileOf('targets.csv', text), options: {} })
    const { targets } = await importTargets('基地;任务;人数\nnorth;PILOT;4')
    async function make(terms = {}) {
      await call('programme.make', { ...DAY, budget: null, ...terms })
      return (await call('programme.get')).programme!
    }
    const readyOn = async (day: string) => progressOf(targets, await call('roster.list', { day }))[0].ready
    const record = (people: string[], day: string) =>
      call('programme.recordClass', { base: targets[0].base, skill: 'boat', day, people })
    return { ...app, make, readyOn, record, importTargets }
  }
  const hoursOf = ({ lessons }) =>
    Object.fromEntries(lessons.map(({ person, hours }) => [person, Number(hours.toFixed(9))]))

  test('certificates, absences, allowed tasks and the base count, and teachFrom does not', async () => {
    const { make, folder } = await centre()
    const programme = await make()
    expect([hoursOf(programme), programme.missing, programme.cost]).toEqual([
      { far: 2, near: 1 },
      1,
      expect.closeTo(30)
    ])

    const file = join(folder, 'targets.csv')
    writeFileSync(file, 'Base,Task,People\nNorth,Pilot,4')
    const held = JSON.parse(
      muster(['programme', file, '--by', DAY.by, '--budget', '25', '--json', '--data', folder]).stdout
    )
    expect([hoursOf(held), held.missing, held.withoutBudget]).toEqual([
      { near: 1 },
      2,
      { cost: expect.closeTo(30), missing: 1 }
    ])
  })

  test('a recorded class meets the target, once', async () => {
    const { call, make, readyOn, record } = await centre()
    await make()
    await record(['near'], DAY.by)
    await expect(record(['near', 'far'], DAY.by)).rejects.toThrow('already recorded')
    await expect(record(['far'], '2999-01-01')).rejects.toThrow('once it has been held')
    expect([await readyOn(DAY.by), (await call('programme.get')).outOfDate]).toEqual([2, false])
    await record(['far'], DAY.by)
    expect(await readyOn(DAY.by)).toBe(3)
    await call('roster.updatePeople', { people: ['far'], change: { available: false } })
    expect((await call('programme.get')).outOfDate).toBe(true)
  })

  test('lessons start from the faded level, and allow for what fades after an early class', async () => {
    const { make, readyOn, record } = await centre(100)
    // The date is 100 days after the assessment, so 0.8 has faded to 0.6.
    expect(hoursOf(await make()).ready).toBe(1)
    // From 100 days before, a class would have to reach 0.8 / 0.75, which is above 1.
    expect(await make({ classesFrom: '2020-02-22' })).toMatchObject({ missing: 4, lessons: [] })
    await make({ classesFrom: '2020-05-02' })
    await record(['ready', 'near', 'far'], '2020-05-02')
    expect([await readyOn(DAY.by), await readyOn('2020-06-03')]).toEqual([3, 0])
  })

  test('a sheet with a mistake sets no target, and names each row', async () => {
    const { call, importTargets } = await centre()
    await expect(
      importTargets('Base,Task,People\nSouth,Pilot,1\nEast,Pilot,1\nNorth,Cook,1\nSouth,pilot,2\nNorth,Pilot,-1')
    ).rejects.toThrow(
      /row 3.*“East” is not a base.*\n.*row 4.*“Cook” is not a task.*\n.*row 5.*row 2 already.*\n.*row 6.*negative/
    )
    expect((await call('programme.get')).targets).toHaveLength(1)
  })

  test('targets are audited, export as they import, and go with their task', async () => {
    const { call, savedFiles } = await centre()
    await call('programme.exportTargets')
    expect(savedFiles[0].content.toString()).toContain('Base,Task,People\r\nNorth,Pilot,4')
    const { records } = await call('audit.page', { search: '', subject: 'target' })
    expect(records).toMatchObject([{ name: 'North: Pilot', before: null, after: { people: 4 } }])
    await call('catalogue.delete', { list: 'tasks', id: 'pilot' })
    expect((await call('programme.get')).targets).toEqual([])
  })
})

test('the database of release 1.0.0 opens with no targets, and takes some', async () => {
  const folder = temporaryFolder()
  copyFileSync(join(ROOT, 'test/fixtures/releases/1.0.0/muster.db'), join(folder, 'muster.db'))
  const { call } = testApplication(folder)
  expect(await call('programme.get')).toEqual({ targets: [], programme: null, outOfDate: false })
  const { bases, tasks } = await call('catalogue.get')
  const targets = [{ base: bases[0].id, task: tasks[0].id, people: 2 }]
  await call('programme.setTargets', targets)
  expect((await call('programme.get')).targets).toEqual(targets)
})
