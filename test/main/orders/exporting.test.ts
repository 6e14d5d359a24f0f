import { read, utils } from '@e965/xlsx'
import { parse } from 'csv-parse/sync'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { unguardText } from '@main/sheets/text-guard'
import { testApplication } from '../../support/application'
import { muster } from '../../support/cli'
import { FLOOD_POSTS, floodCase, savePosts } from '../../support/flood'

async function planned() {
  const app = testApplication()
  const theCase = floodCase('2026-03-28T08:00')
  theCase.name = '../洪水: 1'
  theCase.rescuers[0].name = '=1+1'
  const incidentId = await app.openCase(theCase)
  const planId = savePosts(app.context.store, await app.call('incidents.get', { incidentId }), FLOOD_POSTS)
  async function exported(format) {
    await app.call('orders.exportPlan', { planId, format })
    return app.savedFiles.at(-1)!
  }
  return { app, theCase, planId, exported }
}

test('the CSV has a row for each assignment, marked as a draft until the plan is issued', async () => {
  const { app, planId, exported } = await planned()
  const rows = async () => parse((await exported('csv')).content, { bom: true, columns: true, cast: unguardText })
  expect((await rows()).map((row) => row.Order)).toEqual(Array(6).fill('Draft'))
  await app.call('orders.issue', { planId, preparedBy: 'Planning', approvedBy: 'Command' })
  const issued = await rows()
  expect(issued.map((row) => `${row.ID}${row.Order}`)).toEqual(['a1', 'b1', 'c1', 'd2', 'e2', 'b3'])
  expect(String((await exported('csv')).content)).toContain(",'=1+1,")
  expect(issued[3]).toMatchObject({
    Departure: '2026-03-28 08:00',
    'Departure: offset': 'UTC+01:00',
    Arrival: '2026-03-29 10:00',
    'Arrival: offset': 'UTC+02:00',
    'Time zone': 'Europe/Berlin'
  })
})

test('the workbook lists assignments, groups and sites, and keeps text as text', async () => {
  const { name, content } = await (await planned()).exported('xlsx')
  expect(name).toBe('By hand – .. 洪水 1.xlsx')
  const { Sheets } = read(content)
  expect(utils.sheet_to_json(Sheets.Assignments)[0]).toMatchObject({
    Name: '=1+1',
    Phone: '+49 30 555 0197',
    'Training hours': 2
  })
  expect(utils.sheet_to_json(Sheets.Groups).map((row) => row.People)).toEqual([3, 2, 1])
  expect(utils.sheet_to_json(Sheets.Sites)[1]).toMatchObject({ Site: 'East dyke', Posts: 2, Filled: 2, Vacant: 0 })
})

test('the JSON is a plan file that `muster check` accepts', async () => {
  const { app, theCase, exported } = await planned()
  const [caseFile, planFile] = ['case.json', 'plan.json'].map((name) => join(app.folder, name))
  writeFileSync(caseFile, JSON.stringify(theCase))
  writeFileSync(planFile, (await exported('json')).content)
  const { status, stdout } = await muster(['check', caseFile, planFile, '--json'])
  expect(status).toBe(0)
  // Four posts are taken up on the first day, which scores 1 each, and two on the second, which scores 7/8.
  expect(JSON.parse(stdout).fitness).toBeCloseTo(5.75, 9)
})
