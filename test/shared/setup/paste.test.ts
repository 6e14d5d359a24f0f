import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { problemOf } from '@shared/model/problem'
import { parseCase, validateCase } from '@main/input/read-case'
import { idMaker, idsOf } from '@shared/setup/names'
import { pasteBases, pasteSites } from '@renderer/setup/changes/paste-places'
import { pasteTravel } from '@renderer/setup/changes/paste-travel'
import { pastedNumber } from '@renderer/setup/changes/pasted-table'
import { translator } from '@shared/text/translate'
import { paperCase } from '../../support/cases'

const paper = paperCase()
const told = ({ problems }) => problems.map((problem) => translator('en')(problem))
const sitesFrom = (text: string) => pasteSites(paper, 0, text, idMaker(idsOf(paper)))
const travelFrom = (text: string, corner?) => pasteTravel(paper, 0, text, corner)
const hoursOf = ({ changed }) => changed.scenarios[0].travelHours

test.each([
  ['1,5', 'hours', 1.5],
  ['１．５ h', 'hours', 1.5],
  ['1:30', 'hours', 1.5],
  ['0,125', 'amount', 0.125],
  ['1,500', 'amount', NaN],
  ['1,500', 'count', 1500],
  ['5.260.951', 'count', 5260951],
  ['1.000', 'count', NaN],
  ['−52,520°', 'degrees', -52.52],
  ['0x10', 'count', NaN]
])('“%s” as %s is %d', (cell, quantity, expected) => {
  expect(pastedNumber(cell, quantity)).toBe(expected)
})

describe('travel times', () => {
  test.each([
    ['names in any case and order', '\tCITY B\t city a \r\nrescue point 2\t8\t7\r\nRescue Point 1\t6\t1,5\r\n'],
    ['ids, with a word in the corner', 'From;A11;A21\nd1;1,5;6\n\nD2;7;8'],
    ['commas and no corner', 'City A,City B\nD1,"1,5",6\nD2,7,8'],
    ['sites down the side', '\tD1\tD2\nCity A\t1.5\t7\nCity B\t6\t8'],
    ['a list with a header', 'From\tTo\tHours\nD1\tCity A\t1:30\nD1\tCity B\t6\nD2\tCity A\t7\nD2\tCity B\t8'],
    ['a list without one', 'D1\tCity A\t1.5\nD1\tCity B\t6\nD2\tCity A\t7\nD2\tCity B\t8'],
    ['bare hours of the whole table', '1.5\t6\n7\t8\n-\t-\n-\t-']
  ])('are read from %s', (_, text) => {
    const pasted = travelFrom(text)
    expect(told(pasted)).toEqual([])
    expect(hoursOf(pasted)).toEqual({ D1: { A11: 1.5, A21: 6 }, D2: { A11: 7, A21: 8 } })
  })

  test('a blank keeps a time, a dash removes it, and neither makes an origin', () => {
    expect(hoursOf(travelFrom('\tA11\tA21\nD1\t\t-\nD2\t-\t-\nD3\t\t'))).toEqual({ D1: { A11: 2 } })
  })

  test('what cannot be placed is told by row and column, and the rest goes in', () => {
    const pasted = travelFrom('\tCity A\tCity C\nD1\t9\t1\nNowhere\t1\t1\nD2\t-3\t1\nD3\tsoon\t1')
    expect(told(pasted)).toEqual([
      'Row 1, column 3: “City C” is not a site of this scenario',
      'Row 3, column 1: “Nowhere” is neither a base nor a site of the scenario before',
      'Row 4, column 2: -3 is negative; it must be 0 or more',
      'Row 5, column 2: “soon” is not a number, or could be read in two ways'
    ])
    expect(hoursOf(pasted)).toEqual({ D1: { A11: 9, A21: 4 }, D2: { A11: 3, A21: 3 } })
  })

  test('a block of bare hours needs a cell to begin at', () => {
    expect(travelFrom('1\t2')).toMatchObject({ placed: 0, problems: [{ key: 'paste.wrongSize' }] })
    const pasted = travelFrom('1\t2', { origin: 2, site: 1 })
    expect([hoursOf(pasted).D3, told(pasted)]).toEqual([{ A21: 1 }, ['Row 1, column 2: it falls outside the table']])
  })

  test('namesakes are not guessed between', () => {
    const twins = { ...paper, bases: paper.bases.map((base) => ({ ...base, name: 'Depot' })) }
    expect(told(pasteTravel(twins, 0, '\tCity A\nDepot\t1'))).toEqual([
      'Row 2, column 1: more than one is called “Depot”'
    ])
  })
})

describe('sites', () => {
  test.each([
    'Flood list\n\nSEVERITY\tsite\tlogistics support\tw2\tLat\tLongitude (°)\tInstructions\n5\tWeir\t1,200\t3\t52,520\t13.4\t"Boots\nand rope"',
    '严重程度;灾点;W1;W2;纬度;经度;注意事项\n5;Weir;1200;3;52.52;13,4;"Boots\nand rope"'
  ])('are added from a table with headers in either language', (text) => {
    const pasted = sitesFrom(text)
    expect(told(pasted)).toEqual([])
    expect(parseCase(pasted.changed).scenarios[0].sites[2]).toMatchObject({
      id: 'A1',
      name: 'Weir',
      demand: { W1: 1200, W2: 3 },
      penalty: { vacancy: 100 },
      location: { latitude: 52.52, longitude: 13.4 },
      instructions: 'Boots\nand rope'
    })
  })

  test('a known name is changed, and a blank erases nothing', () => {
    const { sites } = sitesFrom('Name\tInfected\tExposed\ncity a\t12\t').changed.scenarios[0]
    expect(sites).toHaveLength(2)
    expect(sites[0].outbreak).toEqual({ population: 886547, infected: 12, exposed: 8, dead: 0 })
  })

  test('a pasted outbreak has the published posts', () => {
    const { changed } = sitesFrom('Site\tPopulation\tInfected\nTown\t1,158,640\t55')
    expect(problemOf(parseCase(changed)).sites.get('A1').demand).toEqual({ W1: 12, W2: 80, W3: 30, W4: 5 })
  })

  test('a new site’s own curve is taken as it is', () => {
    const { changed } = sitesFrom('Site\tDay 0\tDay 1\tVacant\nWeir\t1\t2,5\t90')
    expect(parseCase(changed).scenarios[0].sites[2].penalty).toEqual({ byDay: [1, 2.5], vacancy: 90 })
  })

  test('what cannot be placed is told', () => {
    expect(told(sitesFrom('Site\tW1\tBoats\nWeir\t2.5\t1\nweir\t1\nCity A\t4\n\t3\nTotal\t9'))).toEqual([
      'Row 1, column 3: the header “Boats” is not known',
      'Row 2, column 2: 2.5 is not a whole number',
      'Row 3, column 1: “weir” is there twice',
      'Row 4, column 1: “City A” would be both an outbreak and a site with direct demand',
      'Row 5, column 1: the row has no name',
      'Row 6, column 1: “Total” is taken for a row of totals'
    ])
  })
})

test('bases get their coordinates by name', () => {
  const { bases } = pasteBases(paper, 'Base\tLatitude\tLongitude\nrescue point 2\t1,5\t2', idMaker([])).changed
  expect(bases[1]).toEqual({ id: 'D2', name: 'Rescue point 2', location: { latitude: 1.5, longitude: 2 } })
})

test('no jumble of cells breaks a reader, or makes the travel times invalid', () => {
  const cell = fc.constantFrom('', '-', '1,5', '-2', '7', 'D1', 'City A', 'Site', 'W1', 'Day 3', '"', 'constructor')
  const table = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 5 })
  const small = { ...paper, rescuers: [] }
  fc.assert(
    fc.property(table, (rows) => {
      const text = rows.map((cells) => cells.join('\t')).join('\n')
      expect(validateCase(pasteTravel(small, 0, text, { origin: 0, site: 0 }).changed).mistakes).toBeUndefined()
      expect(sitesFrom(text).changed.scenarios[0].sites.slice(0, 2)).toEqual(paper.scenarios[0].sites)
    }),
    { seed: 1, numRuns: 500 }
  )
})
