import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { patternIn } from '@main/importing/cells/weekly-words'
import { listPeople } from '@main/roster/people'
import { patternText } from '@shared/roster/availability-text'
import { translator } from '@shared/text/translate'
import { ROOT } from '../../support/cases'
import { importer, NO_CHANGE } from '../../support/importing'

const COUNTY = resolve(ROOT, '../shared/sheets/flood-county.csv')
const worded = (pattern, locale: 'en' | 'zh' = 'en') => pattern && translator(locale)(patternText(pattern))
const patterns = (app) => app.store.read(listPeople).map((person) => worded(person))

test.each([
  ['Any time', 'Any time'],
  ['Evenings and weekends only (day job 08-17)', 'Away weekdays 08:00 to 17:00'],
  ['Evenings and weekends', 'Away weekdays 08:00 to 17:00'],
  ['Works Mon-Thu 9-5', 'Away Mon, Tue, Wed, Thu 09:00 to 17:00'],
  ['Days only', 'Away every day 18:00 to 06:00'],
  ['Nights only, max 10 hours', 'Away every day 06:00 to 18:00; At most 10 h on site'],
  ['Max 8 h per day', 'At most 8 h on site'],
  ['Max 7,5 h', 'At most 7.5 h on site'],
  ['Weekends only', 'Away weekdays'],
  ['Not Sundays', 'Away Sun'],
  ['not Fri 10pm-6am', 'Away Fri 22:00 to 06:00'],
  ['Weekdays 08:00-17:00', 'Away weekends; Away weekdays 00:00 to 08:00; Away weekdays 17:00 to 00:00'],
  ['周一至周五 8:00-17:00 上班', 'Away weekdays 08:00 to 17:00'],
  ['仅周末', 'Away weekdays'],
  ['By arrangement', undefined],
  ['Away 2026-03-04', undefined],
  ['Not weekdays 08-37', undefined],
  ['Saturdays; Mondays', undefined],
  ['Max 0 h', undefined]
])('“%s” means: %s', (words, meaning) => {
  const pattern = patternIn(words)
  expect(worded(pattern)).toBe(meaning)
  if (pattern) for (const locale of ['en', 'zh'] as const) expect(patternIn(worded(pattern, locale))).toEqual(pattern)
})

const SHEET = 'ID,Name,Base,Availability\n1,Ann,N,Days only\n2,Bo,N,Any time\n3,Cy,N,On leave\n4,Di,N,Ask first\n'

test('words for availability are asked about once, can be answered otherwise, and are undone with the import', async () => {
  const app = importer()
  const { proposals } = await app.preview(SHEET)
  expect(proposals.filter(({ source }) => source === 'suggested').map(({ word }) => word)).toEqual([
    'Days only',
    'Ask first'
  ])
  await app.apply(SHEET, { accept: true, values: [{ word: 'Ask first', answer: 'not weekends; max 6 h' }] })
  const first = ['Away every day 18:00 to 06:00', 'Any time', 'Any time', 'Away weekends; At most 6 h on site']
  expect(patterns(app)).toEqual(first)
  expect(app.store.read(listPeople).map(({ available }) => available)).toEqual([true, true, false, true])
  expect(await app.apply(SHEET)).toEqual(NO_CHANGE)
  await app.apply(SHEET.replace('Days only', 'Any time'))
  expect(patterns(app)[0]).toBe('Any time')
  await app.call('importing.undo', { importId: (await app.call('importing.list'))[0].id })
  expect(patterns(app)).toEqual(first)
})

test('a column can say when people cannot come, and another their most hours', async () => {
  const app = importer()
  await app.apply('ID,Name,Base,Cannot come,Max hours\n1,Ann,N,weekdays 08:00 to 17:00,８\n', { accept: true })
  expect(patterns(app)).toEqual(['Away weekdays 08:00 to 17:00; At most 8 h on site'])
})

test.each(['roster', 'history'] as const)('an exported %s brings availability back whole', async (what) => {
  const [from, to] = [importer(), importer()]
  const absences = [
    { from: '2026-03-01', until: '2026-03-14', reason: 'Leave; abroad' },
    { from: null, until: '2026-01-05', reason: '' },
    { from: '2026-05-02', until: null, reason: '2 broken ribs' }
  ]
  const weekly = [{ days: [1, 3], from: '22:00', until: '06:30' }]
  await from.call('roster.addPerson', { id: '1', name: 'Ann', base: 'N', absences, weekly, maxHours: 7.5 })
  await from.call('roster.addPerson', { id: '2', name: 'Bo', base: 'N', available: false })
  await to.apply(await from.exported(what, 'csv'))
  expect(to.store.read(listPeople)).toEqual(from.store.read(listPeople))
})

test.skipIf(!existsSync(COUNTY))('a county’s sheet brings its day jobs and most hours', async () => {
  const app = importer()
  await app.apply(readFileSync(COUNTY), { accept: true })
  const count = (words: string) => patterns(app).filter((pattern) => pattern === words).length
  const kinds = ['Any time', 'Away every day 18:00 to 06:00', 'Away weekdays 08:00 to 17:00', 'At most 8 h on site']
  expect(kinds.map(count)).toEqual([94, 9, 27, 20])
  expect(app.store.read(listPeople).filter(({ available }) => !available)).toHaveLength(3)
})
