import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { LIMITS } from '@shared/limits'
import { caseSchema } from '@shared/model/case'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { parseCase, readCase } from '@main/input/read-case'
import { Refusal } from '@shared/refusal'
import { syntheticCase } from '../../bench/cases'
import { PAPER_FILE, paperCase, ROOT, SMALL_FILE } from '../../support/cases'
import { handDocument } from '../../support/hand-case'
import { dice, seeds } from '../../support/tiny-cases'

const read = (content: string | Buffer) => readCase('flood.json', Buffer.from(content))
const paperDocument = () => JSON.parse(readFileSync(PAPER_FILE, 'utf8'))

function changed(change, document = handDocument()) {
  change(document)
  return JSON.stringify(document)
}
const site = (c) => c.scenarios[0].sites[0]
const copies = (entry, count: number) => seeds(count).map((number) => ({ ...entry, id: `X${number}` }))

test.each([
  [(c) => (c.rescuers[1].base = 'Z'), 'rescuers[1].base (Bo): unknown base “Z”'],
  [(c) => (c.rescuers[1].levels.Z = 0.1), 'rescuers[1].levels.Z (Bo): unknown skill “Z”'],
  [(c) => (c.rescuers[1].tasks = ['Z']), 'rescuers[1].tasks[0] (Bo): unknown task “Z”'],
  [(c) => (c.rescuers[1].declinedSites = ['Z']), 'rescuers[1].declinedSites[0] (Bo): unknown site “Z”'],
  [(c) => (c.rescuers[1].unavailableIn = ['Z']), 'rescuers[1].unavailableIn[0] (Bo): unknown scenario “Z”'],
  [(c) => (site(c).demand.Z = 1), 'scenarios[0].sites[0].demand.Z (near): unknown task “Z”'],
  [(c) => (c.pins = [{ rescuer: 'Z', site: 'near', task: 'easy' }]), 'pins[0].rescuer: unknown rescuer “Z”'],
  [(c) => (c.rescuers[1].id = 'Ann'), 'rescuers[1].id (Ann): the rescuer id “Ann” is repeated'],
  [(c) => c.scenarios[1].sites.push(site(c)), 'scenarios[1].sites[1].id (near): the site id “near” is repeated'],
  [(c) => c.bases.push({ id: 'near', name: '' }), 'scenarios[0].sites[0].id (near): the id “near” is repeated'],
  [(c) => (c.scenarios[2].travelHours.near = { last: 1 }), 'scenarios[2].travelHours.near (S3): no move can start'],
  [(c) => (c.scenarios[0].travelHours.B.last = 1), 'scenarios[0].travelHours.B.last (S1): no move can end'],
  [(c) => (c.tasks[0].standards.H = 1), 'tasks[0].standards.H (easy): 1 is too large; it must be below 1'],
  [(c) => (c.rescuers[0].levels.H = 1.01), 'rescuers[0].levels.H (Ann): 1.01 is too large; the limit is 1'],
  [(c) => (c.skills[0].difficulty = 0), 'skills[0].difficulty (H): 0 is too small; it must be above 0'],
  [(c) => (c.skills[0].difficulty = 1), 'skills[0].difficulty (H): 1 is too large; it must be below 1'],
  [(c) => (c.settings.budget = -1), 'settings.budget: -1 is negative'],
  [(c) => (c.scenarios[0].travelHours.B.near = -2), 'scenarios[0].travelHours.B.near (S1): -2 is negative'],
  [(c) => (site(c).demand.easy = 1.5), 'scenarios[0].sites[0].demand.easy (near): 1.5 is not a whole number'],
  [(c) => (c.rescuers[0].grade = '2'), 'rescuers[0].grade (Ann): "2" is not a number'],
  [(c) => delete c.rescuers[0].base, 'rescuers[0].base (Ann): a value is required here'],
  [(c) => delete site(c).penalty, 'scenarios[0].sites[0].penalty (near): a site needs either'],
  [
    (c) => (site(c).penalty.byDay = [3, 2]),
    'scenarios[0].sites[0].penalty.byDay[1] (near): the penalty falls from 3 to 2'
  ],
  [(c) => (site(c).penalty.vacancy = 3), 'scenarios[0].sites[0].penalty.byDay[1] (near): the penalty 4 exceeds'],
  [
    (c) => (c.schedule = { start: '2026-02-30T08:00', timeZone: 'UTC' }),
    'schedule.start: "2026-02-30T08:00" is not a date'
  ],
  [
    (c) => (c.schedule = { start: '2026-02-03T08:00', timeZone: 'Mars' }),
    'schedule.timeZone: "Mars" is not a time zone'
  ],
  [(c) => Object.assign(c, { format: 4, rescuers: 'changed' }), 'format 4 comes from a newer Muster'],
  [
    (c) => (site(c).demand.easy = 1e12),
    'scenarios[0].sites[0].demand.easy (near): 1000000000000 is too large; the limit is 1,000,000'
  ],
  [(c) => (c.settings.maxResponseDays = 366), 'settings.maxResponseDays: 366 is too large; the limit is 365'],
  [
    (c) => (c.scenarios = copies(c.scenarios[0], 13)),
    'scenarios: it has too many entries; the limit is 12, unless the case is planned by the clock'
  ],
  [(c) => (c.tasks = copies(c.tasks[0], 17)), 'tasks: it has too many entries; the limit is 16'],
  [(c) => (c.skills = copies(c.skills[0], 201)), 'skills: it has too many entries; the limit is 200'],
  [(c) => (c.bases = copies(c.bases[0], 1001)), 'bases: it has too many entries; the limit is 1,000'],
  [
    (c) => (c.scenarios[0].sites = copies(site(c), 1001)),
    'scenarios[0].sites (S1): it has 1,001 entries; the limit is 1,000'
  ],
  [(c) => (c.rescuers = copies(c.rescuers[0], 100_001)), 'rescuers: it has too many entries; the limit is 100,000'],
  [
    (c) => (c.settings.minimumcoverage = 0.5),
    'settings.minimumcoverage: there is no such field. Did you mean “minimumCoverage”?'
  ],
  [
    (c) => (c.settings.minCoverage = 0.5),
    'settings.minCoverage: there is no such field. Did you mean “minimumCoverage”?'
  ],
  [(c) => (c.settings.Budget = 5), 'settings.Budget: there is no such field. Did you mean “budget”?'],
  [(c) => (c.settings.bugdet = 5), 'settings.bugdet: there is no such field. Did you mean “budget”?'],
  [
    (c) => (c.rescuers[0].declined_sites = []),
    'rescuers[0].declined_sites (Ann): there is no such field. Did you mean “declinedSites”?'
  ],
  [(c) => (c.pin = []), 'pin: there is no such field. Did you mean “pins”?'],
  [(c) => (c.budget = 5), 'budget: this field has no effect here. Its place is “settings.budget”']
])('a refusal names the file, the place and the cause: %#', (change, expected) => {
  expect(() => read(changed(change))).toThrow(`flood.json: ${expected}`)
})

test.each([
  [(c) => delete c.epidemic, 'an outbreak needs the epidemic settings'],
  [(c) => (site(c).outbreak.population = 5), 'the population is smaller'],
  [(c) => (site(c).demand = {}), 'not both'],
  [(c) => (c.epidemic.staffPerMild = 1e9), 'the forecast demand is too large; the limit is 1,000,000'],
  [(c) => (c.epidemic.roles.nurse = 'Z'), 'epidemic.roles.nurse: unknown task “Z”']
])('an outbreak that cannot be forecast is refused: %#', (change, expected) => {
  expect(() => read(changed(change, paperDocument()))).toThrow(expected)
})

test.each([
  ['', 'the file is empty'],
  ['[]', '[] is not an object'],
  ['{\n"format": 1\n"name": ""}', 'line 3, column 1: this is not valid JSON: a comma is missing'],
  ['{"format": 1, "name": "cut', 'line 1, column 23: this is not valid JSON: the closing quote'],
  ['{"format": 1, "skills": [', 'line 1, column 26: this is not valid JSON: the file ends too early'],
  ['{"format": 1,\n}', 'line 2, column 1: this is not valid JSON: remove the comma before “}”'],
  ['{"settings": {"budget": 1, "budget": 2}}', 'settings.budget: this name is repeated'],
  [Buffer.from('{"name": "Köln"}', 'latin1'), 'line 1, column 12: the text is not UTF-8 or UTF-16'],
  ['['.repeat(100_000), 'line 1, column 33: the JSON is nested too deeply; the limit is 32 levels']
])('text that is no case is refused with the place: %#', (content, expected) => {
  expect(() => read(content)).toThrow(`flood.json: ${expected}`)
})

test('a level under a name that objects cannot hold is refused, not dropped', () => {
  expect(() => read(JSON.stringify(handDocument()).replace('{"H":0}', '{"__proto__":0}'))).toThrow(
    '"__proto__" is not allowed'
  )
})

test('fields that Muster does not know are tolerated', () => {
  const extra = {
    comment: 'x',
    notes: 'x',
    description: 'x',
    date: 'x',
    source: 'x',
    version: 2,
    tags: [],
    email: 'x',
    $schema: 'x'
  }
  const annotated = changed((c) => {
    for (const part of [
      c,
      c.settings,
      c.epidemic,
      c.skills[0],
      c.scenarios[0],
      site(c),
      site(c).outbreak,
      c.rescuers[0]
    ]) {
      Object.assign(part, extra)
    }
  }, paperDocument())
  expect(read(annotated)).toEqual(paperCase())
})

describe.each([
  ['small', 2],
  ['large', 5_000]
])('a %s case', (_, people) => {
  const name = '救援 “Zoë”, [{ \\ 🚑'.repeat(40)
  const text = changed((c) => (c.rescuers = copies({ ...c.rescuers[0], name }, people)))

  test.each([
    ['UTF-8 with a byte order mark', () => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', () => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 without a mark', () => Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', () => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()]
  ])('reads the same as %s', (_, bytes) => {
    const { rescuers } = read(bytes())
    expect(rescuers.filter((rescuer) => rescuer.name === name)).toHaveLength(people)
  })
})

test('a large case reads wherever its preview happens to end', () => {
  const { rescuers, ...rest } = handDocument()
  const people = JSON.stringify(copies({ name: 'x'.repeat(3_000), ...rescuers[0], note: 'x'.repeat(3_000) }, 200))
  const ending = `,${JSON.stringify(rest).slice(1)}${' '.repeat(4 << 20)}`
  for (const shift of seeds(10)) {
    expect(read(`{"rescuers":${' '.repeat(shift * 311)}${people}${ending}`).rescuers).toHaveLength(200)
  }
})

test('a large file of junk is refused by its start', () => {
  // The end is not even JSON, so a reader that went on would name that instead.
  const junk = `{"format":1,"rescuers":[${`{"id":7,"padding":"${'x'.repeat(90)}"},`.repeat(50_000)} oops`
  expect(() => read(junk)).toThrow(/^flood.json: rescuers\[0\].id: 7 is not text(.*\n){10}.*more mistakes/)
})

test('a long list that is cut short is refused by its end, without parsing its bulk', () => {
  // A reader that parsed the middle would name the fault there instead.
  const people = '{"id":"a","name":"Ann"},\n'.repeat(10_000)
  expect(() => read(`{"format":1,"rescuers":[\n${people}oops,\n${people}{"id":`)).toThrow(
    'line 20003, column 7: this is not valid JSON: the file ends too early'
  )
})

test.each(['{"id":"b","levels":{"H":1},{', '{"id":"b","tasks":["a"},{', '"id":"b"},{'])(
  'a bracket that is missing in a long list is named by its line: %s',
  (broken) => {
    const people = '{"id":"a","name":"Ann"},\n'.repeat(10_000)
    const text = `{"format":1,"rescuers":[\n${people}${broken}"id":"c"},\n${people}{}],\n"pins":[]}`
    expect(() => read(text)).toThrow(/^flood.json: line 10002, column \d+: this is not valid JSON/)
  }
)

test('a file over the limit is refused unread', () => {
  expect(() => readCase('flood.json', new Uint8Array(LIMITS.jsonBytes + 1))).toThrow(
    'flood.json: the file is too large; the limit is 100 MB'
  )
})

test('a file of more objects than any case has is refused unparsed', () => {
  const lists = seeds(21).map(() => `[${'{},'.repeat(99_999)}{}]`)
  expect(() => read(changed(() => {}).replace(/}$/, `,"extra":[${lists}]}`))).toThrow('the limit is 2,000,000')
})

describe('a damaged case is read cleanly or refused cleanly', () => {
  function outcomeOf(bytes: Buffer) {
    try {
      const verdict = checkPlan(problemOf(readCase('flood.json', bytes)), [])
      return Number.isFinite(verdict.fitness + verdict.totals.vacancyPenalty) ? 'read' : 'not finite'
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return error.message.startsWith('flood.json: ') && !/undefined|NaN|\[object/.test(error.message)
        ? 'refused'
        : error.message
    }
  }
  const originals = [PAPER_FILE, SMALL_FILE].map((file) => {
    const document = JSON.parse(readFileSync(file, 'utf8'))
    return JSON.stringify({ ...document, rescuers: document.rescuers.slice(0, 4) })
  })

  test('with bytes changed, dropped or cut off', () => {
    const outcomes = seeds(800).map((seed) => {
      const { between, pick } = dice(seed)
      const bytes = Buffer.from(pick(originals))
      const at = between(0, bytes.length - 1)
      const inserted = pick([[between(0, 255)], [pick([...Buffer.from('{}[]",:-.e019\\')])], []])
      const resume = pick([at, at + 1, at + 1, at + between(2, 40), bytes.length])
      return outcomeOf(Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(resume)]))
    })
    expect(new Set(outcomes)).toEqual(new Set(['read', 'refused']))
  })

  test('with any value replaced or removed', () => {
    const values = [
      undefined,
      null,
      true,
      '',
      'constructor',
      'W1',
      0,
      -1,
      0.5,
      1,
      5e-324,
      1e12,
      1e308,
      [],
      [[]],
      {},
      { id: 1 }
    ]
    const places = (value) =>
      value && typeof value === 'object'
        ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
        : []
    const outcomes = seeds(1_200).map((seed) => {
      const { pick } = dice(seed)
      const document = JSON.parse(pick(originals))
      const [holder, key] = pick(places(document))
      holder[key] = pick(values)
      return outcomeOf(Buffer.from(JSON.stringify(document)))
    })
    expect(new Set(outcomes)).toEqual(new Set(['read', 'refused']))
  })
})

describe('the page on the case format', () => {
  const page = readFileSync(`${ROOT}/docs/case-format.md`, 'utf8')

  test('opens with a valid case', () => {
    expect(read(/```json([^`]+)```/.exec(page)![1]).rescuers).toHaveLength(1)
  })

  test('names every field', () => {
    const fieldsOf = (schema) =>
      Object.entries(schema).flatMap(([key, value]) => [
        ...(key === 'properties' ? Object.keys(value!) : []),
        ...(value && typeof value === 'object' ? fieldsOf(value) : [])
      ])
    const fields = fieldsOf(z.toJSONSchema(caseSchema))
    expect(fields).toContain('declinedSites')
    expect(fields.filter((field) => !page.includes(`\`${field}\``))).toEqual([])
  })
})

describe('a long list, which is read a batch at a time', () => {
  const { rescuers, ...rest } = JSON.parse(changed(() => {}))
  const people = copies({ ...rescuers[0], name: 'Zoë' }, 6_000).map((person) => JSON.stringify(person))
  const file = (entries, ending = JSON.stringify(rest).slice(1)) =>
    `{"rescuers":[\n${entries.join(',\n')}\n],\n${ending}`
  const withEntry = (at, entry) => file(people.map((person, index) => (index === at ? entry(person) : person)))

  test('reads as the whole document does', () => {
    expect(read(file(people))).toEqual(parseCase(JSON.parse(file(people))))
  })

  test.each([
    [(text) => text.replace(/"grade":[\d.]+/, '"grade":"x"'), /rescuers\[5000\]\.grade \(\S+\): "x"/],
    [(text) => text.replace('{', '{"redispach":false,'), /rescuers\[5000\]\.redispach .*redispatch/],
    [(text) => text.replace('{', '{"grade":1,'), /rescuers\[5000\]\.grade: /],
    [(text) => text.replace(/"base":"[^"]*"/, '"base":"Atlantis"'), /rescuers\[5000\]\.base .*Atlantis/],
    [() => '{"name":"Zoë" oops}', /line 5002, column 15: /],
    [() => '', /line 5002, column 1: /]
  ])('names the place of a late mistake: %#', (entry, expected) => {
    expect(() => read(withEntry(5_000, entry))).toThrow(expected)
  })

  test('reads large travel tables whole, and judges the sites around them first', () => {
    const theCase = syntheticCase({ rescuers: 600, scenarios: 3, sites: 200 })
    expect(read(JSON.stringify(theCase))).toEqual(theCase)
    theCase.scenarios[1].travelHours.B1['S2-1'] = -1
    expect(() => read(JSON.stringify(theCase))).toThrow('scenarios[1].travelHours.B1.S2-1 (S2): ')
    theCase.scenarios[2].sites[199].demand.W1 = 1e12
    expect(() => read(JSON.stringify(theCase))).toThrow('scenarios[2].sites[199].demand.W1 (S3-200): ')
  })

  test('names the place of a mistake at its end or after it', () => {
    expect(() => read(file([...people, '']))).toThrow('line 6003, column 1: ')
    expect(() => read(file(people, '"format" 1}'))).toThrow('line 6003, column 10: ')
    expect(() => read(file(people).replace('\n],', '\n},'))).toThrow('line 6002, column 1: ')
    expect(() => read(file(people, `"rescuers":[${people}]}`))).toThrow('flood.json: rescuers: ')
  })
})
