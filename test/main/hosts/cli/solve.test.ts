import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { floodFile, PAPER_FILE } from '../../../support/cases'
import { LAUNCHER, muster } from '../../../support/cli'
import { temporaryFolder } from '../../../support/folders'
import { handDocument, pins, posts } from '../../../support/hand-case'
import { seeds } from '../../../support/tiny-cases'

vi.setConfig({ testTimeout: 30_000 })
vi.stubEnv('LC_ALL', 'en_GB.UTF-8')

function jsonFile(name: string, document) {
  const file = join(temporaryFolder(), name)
  writeFileSync(file, JSON.stringify(document))
  return file
}

function caseFile(change = (document) => void document) {
  const document = handDocument()
  change(document)
  return jsonFile('flood.json', document)
}

const crowdFile = () =>
  caseFile((c) => {
    c.rescuers = seeds(4_000).map((id) => ({ ...c.rescuers[0], id: `R${id}` }))
    c.scenarios[0].sites[0].demand.easy = 4_000
    c.scenarios[0].travelHours.B.far = 1
  })

describe('solve', () => {
  test('prints only the best plan as JSON, which check then confirms', () => {
    const { status, stdout, stderr } = muster(['solve', '--example', 'paper', '--json'])
    const plan = JSON.parse(stdout)
    expect({ status, stderr, algorithm: plan.algorithm }).toEqual({ status: 0, stderr: '', algorithm: 'exact' })
    expect(plan.fitness).toBeGreaterThan(171.028484 * 0.9999)
    expect(plan.bound).toBeGreaterThan(171.028483)

    const checked = muster(['check', PAPER_FILE, jsonFile('plan.json', plan), '--json'])
    expect(checked.status).toBe(0)
    const { fitness, scenarios } = plan
    expect(JSON.parse(checked.stdout)).toMatchObject({
      valid: true,
      violations: [],
      discrepancies: [],
      fitness,
      scenarios
    })
  })

  test('leads its summary with people and time', () => {
    const { stdout } = muster(['solve', PAPER_FILE, '--algorithm', 'greedy'])
    expect(stdout).toMatch(
      /^Cluster.*\n\n240 of 331 posts filled.*\nCity C \(A12\) lacks the most: 61 posts.\nThe first group/
    )
    expect(stdout).toContain('Fitness 160.098')
  })

  test('says when the minimum coverage cannot be met, also beside JSON', () => {
    // Of the 8 posts, two people can hold 4: one tour of three, and one single post.
    const file = caseFile((c) => (c.settings.minimumCoverage = 1))
    const warning = 'The minimum coverage cannot be met. The shortfall is 4 posts'
    expect(muster(['solve', file]).stdout).toContain(warning)
    const { status, stdout, stderr } = muster(['solve', file, '--algorithm', 'pso', '--json'])
    expect([status, JSON.parse(stdout).shortfall, stderr]).toEqual([0, 4, expect.stringContaining(warning)])
  })

  test('keeps an issued plan when changes are dear, and drops it when they are free', () => {
    const issued = posts('Ann B far easy', 'Bo B last easy')
    const replan = [
      'solve',
      caseFile(),
      '--previous',
      jsonFile('issued.json', { assignments: issued }),
      '--change-cost'
    ]
    expect(muster([...replan, '100']).stdout).toContain('Issued assignments kept: 2 of 2.')
    expect(muster([...replan, '0']).stdout).toContain('Issued assignments kept: 0 of 2.')
  })

  test('shows names as text, in the language of the terminal', () => {
    const { stdout } = muster(['solve', caseFile((c) => (c.name = 'a\x1b[2Jb\nc')), '--algorithm', 'greedy'], {
      LC_ALL: 'zh_CN.UTF-8'
    })
    expect(stdout).toMatch(/^a \[2Jb c\n\n8 个岗位中/)
  })

  test.each([
    [
      () => [caseFile((c) => (c.skills[0].difficulty = 2))],
      /^\S+flood.json: skills\[0\].difficulty \(H\): 2 is too large.*\n$/
    ],
    [
      () => [caseFile((c) => (c.pins = pins('Ann far hard')))],
      /^\S+flood.json: The pin of Ann to hard at far cannot hold.*\n$/
    ],
    [() => ['no-such-case.json'], /^no-such-case.json: .*\n$/],
    [() => [], /name a case file/],
    [() => [PAPER_FILE, '--example', 'paper'], /not both/],
    [() => [PAPER_FILE, '--gap', '5%'], /--gap.*'5%'.*a fraction from 0 to 1/],
    [() => [PAPER_FILE, '--time-limit', '0'], /--time-limit.*seconds above 0/],
    [() => [PAPER_FILE, '--particles', '1e9'], /--particles.*from 1 to 100,000/],
    [() => [PAPER_FILE, '--algorithm', 'best'], /exact, greedy, pso/],
    [() => [PAPER_FILE, '--change-cost', '1'], /needs --previous/]
  ])('refuses bad input with its cause and nothing else: %#', (argumentsOf, expected) => {
    expect(muster(['solve', ...argumentsOf(), '--json'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(expected)
    })
  })

  test('writes a plan larger than a pipe holds whole', () => {
    const { stdout } = muster(['solve', crowdFile(), '--algorithm', 'greedy', '--json'])
    expect(JSON.parse(stdout).assignments.length).toBeGreaterThan(4_000)
  })

  test('ends quietly when the reader closes the pipe', async () => {
    const child = spawn(process.execPath, [LAUNCHER, 'solve', crowdFile(), '--algorithm', 'greedy', '--json'])
    child.stdout.once('data', () => child.stdout.destroy())
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')])
    expect({ errors, status }).toEqual({ errors: [], status: 0 })
  })

  test('ends at Ctrl-C in the middle of a long search', async () => {
    const swarm = ['--algorithm', 'pso', '--particles', '10000', '--iterations', '1000', '--time-limit', '20']
    const child = spawn(process.execPath, [LAUNCHER, 'solve', PAPER_FILE, ...swarm])
    setTimeout(() => child.kill('SIGINT'), 1_000)
    expect(await once(child, 'close')).toEqual([null, 'SIGINT'])
  })
})

describe('check', () => {
  const assignments = posts('Ann B near easy', 'Ann near next hard', 'Bo B near hard')
  const check = (file: string, plan, ...flags: string[]) =>
    muster(['check', file, jsonFile('plan.json', plan), ...flags])

  test('scores the assignments, and says that a claimed fitness differs', () => {
    const { status, stdout } = check(caseFile(), { fitness: 99, assignments })
    expect(status).toBe(0)
    expect(stdout).toContain('The plan is valid. Fitness 2.257143.')
    expect(stdout).toContain('fitness is 2.257143 (the file says 99)')
  })

  test('lists each broken rule and fails', () => {
    const file = caseFile((c) => (Object.assign(c, { pins: pins('Bo far easy') }).settings.budget = 1))
    const { status, stdout } = check(file, { assignments })
    expect([status, stdout]).toEqual([1, expect.stringMatching(/2 faults.\n {2}Rule 5: .*\n {2}Rule 8: .*\n$/)])
  })

  test('fails a shortfall that could be smaller, and passes the least', () => {
    const file = caseFile((c) => (c.settings.minimumCoverage = 1))
    const avoidable = check(file, { assignments }, '--json')
    expect(avoidable.status).toBe(1)
    expect(JSON.parse(avoidable.stdout).violations[0]).toEqual({
      rule: 9,
      message: expect.stringContaining('5 in all and could be 4')
    })
    const least = check(file, { assignments: [...assignments, ...posts('Ann next last hard')] }, '--json')
    expect(JSON.parse(least.stdout)).toMatchObject({ valid: true, shortfall: 4 })
  })

  test('names a plan file that is no plan', () => {
    expect(check(caseFile(), {})).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/plan.json: assignments: a value is required/)
    })
  })
})

describe('under the clock', () => {
  const FLOOD = floodFile('flood')

  test('a plan has clock times, none before --now, and check works them out from its own --now', () => {
    const now = ['--now', '2027-03-27 21:15']
    const plan = JSON.parse(muster(['solve', FLOOD, '--algorithm', 'greedy', ...now, '--json']).stdout)
    expect(plan.assignments.map(({ departure }) => departure).sort()[0]).toBe('2027-03-27T21:15+01:00')
    const planFile = jsonFile('plan.json', plan)
    expect(muster(['check', FLOOD, planFile, ...now]).stdout).toMatch(
      /Planned from Sat 27 Mar 21:15[^]*The plan is valid/
    )
    const late = muster(['check', FLOOD, planFile, '--now', '2027-03-28T06:00'])
    expect([late.status, late.stdout]).toEqual([1, expect.stringMatching(/Rule 3: .* too late to stay/)])
  })

  test.each([
    [FLOOD, 'tonight', 'It must be a date and time'],
    [FLOOD, '2027-03-28T02:30', '--now: the time 2027-03-28T02:30 does not exist in Europe/Berlin'],
    [PAPER_FILE, '2027-03-27T21:15', '--now: this needs clock timing']
  ])('a wrong --now is refused: %#', (file, now, cause) => {
    expect(muster(['solve', file, '--now', now])).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) })
  })
})

test('solve prints the warnings of the set-up, beside JSON too', () => {
  const file = caseFile((c) => delete c.scenarios[0].travelHours.B.far)
  const warning = 'No one can reach far: enter a travel time'
  expect(muster(['solve', file]).stdout).toContain(warning)
  expect(muster(['solve', file, '--json']).stderr).toContain(warning)
})
