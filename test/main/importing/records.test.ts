import { describe, expect, test } from 'vitest'
import { saveItem } from '@main/roster/catalogue-edits'
import { addCertificates } from '@main/roster/certificates'
import { addEntries, correctEntry, deleteEntry, entriesOf } from '@main/roster/ledger'
import { addPeople, listPeople, updatePeople } from '@main/roster/people'
import { importer, importerWithRoster, LOG, NO_CHANGE, ROSTER } from '../../support/importing'

async function importerWithLog() {
  const app = await importerWithRoster()
  await app.apply(LOG)
  return app
}

const training = (person: string, day: string) => ({ person, day, kind: 'training', skill: 'H1', hours: 2 }) as const
const ledgerOf = (app) =>
  app.rows(
    'SELECT person, day, kind, skill, hours, level, grade, practices, course, note FROM ledger ORDER BY 1, 2, 3, 4, 5'
  )

describe('importing', () => {
  test('the clean roster and log give the levels worked out by hand', async () => {
    const app = await importerWithLog()
    expect(app.rescuer('0014').levels.H1).toBeCloseTo(0.5315, 4)
    expect(app.rescuer('0014', '2026-03-01').levels.H1).toBe(0.2)
    expect(app.rescuer('0015').levels.H2).toBe(0.8)
    expect(app.rescuer('0012').levels.H3).toBe(0.7)
    expect(app.rescuers().filter(({ name }) => name === '王芳')).toHaveLength(2)
  })

  test('the same files again change nothing, even on a later day', async () => {
    const app = await importerWithLog()
    const before = [app.rescuers(), app.rows('SELECT * FROM audit_log'), app.rows('SELECT * FROM imports')]
    for (const content of [ROSTER, LOG]) expect(await app.apply(content, { asOf: '2026-09-01' })).toEqual(NO_CHANGE)
    expect([app.rescuers(), app.rows('SELECT * FROM audit_log'), app.rows('SELECT * FROM imports')]).toEqual(before)
  })

  test('only a level that differs from the last import is a new assessment', async () => {
    const app = await importerWithLog()
    expect(await app.apply(ROSTER.replace('0.2,0.3,', '0.2,0.35,'), { asOf: '2026-09-01' })).toEqual({
      ...NO_CHANGE,
      entries: 1
    })
    expect(app.rescuer('0014').levels).toMatchObject({ H1: expect.closeTo(0.5315, 4), H2: 0.35 })
    await app.apply(ROSTER, { asOf: '2026-10-01' })
    expect(['2026-08-31', '2026-09-01', '2026-10-01'].map((day) => app.rescuer('0014', day).levels.H2)).toEqual([
      0.3, 0.35, 0.3
    ])
  })

  test('an older roster fills in the past and leaves the present', async () => {
    const app = await importerWithRoster()
    const older = ROSTER.replace('0.2,0.3,', '0.1,0.3,')
    await app.apply(older, { asOf: '2025-01-01' })
    expect(app.rescuer('0014', '2025-06-01').levels).toMatchObject({ H1: 0.1, H2: 0.3 })
    expect(await app.apply(ROSTER, { asOf: '2026-06-01' })).toEqual(NO_CHANGE)
    expect(app.rescuer('0014').levels.H1).toBe(0.2)
  })

  test('a blank cell erases nothing, and a change is in the audit log', async () => {
    const app = await importerWithRoster()
    const before = app.rescuer('0012')
    await app.apply('ID,Name,Base,Phone,Grade,H1\n0012,-,south depot,,,-\n', { asOf: '2026-05-01' })
    expect(app.rescuer('0012')).toEqual({ ...before, base: 'South Depot' })
    expect(app.rows("SELECT subject_id, before ->> 'base' AS was FROM audit_log WHERE source = 'import:2'")).toEqual([
      { subject_id: '0012', was: 'North Station' }
    ])
  })

  test('id, name and base are enough, and a name may come in two columns', async () => {
    const app = importer()
    await app.apply('Surname,First name,Staff no.,Station,Weight (kg)\nLee,Ann,7,North,70\n王,芳,8,North,55\n')
    const newcomer = { base: 'North', grade: 1, practices: 0, weight: 1, levels: { H1: 0, H2: 0, H3: 0, H4: 0 } }
    expect(app.rescuers()).toMatchObject([
      { name: 'Ann Lee', ...newcomer },
      { name: '王芳', ...newcomer }
    ])
  })

  test('two identical rows of a log both count, once', async () => {
    const app = await importerWithRoster()
    const twice = `${LOG}0014,王芳,2026-03-14,Ventilator basics,H1,1.5,\n`
    expect(await app.notes(twice)).toEqual(['row 5: this is the same as row 3. Both count'])
    await app.apply(twice)
    expect(await app.apply(twice)).toEqual(NO_CHANGE)
    expect(await app.apply('ID,Date,Skill,Hours\n0014,14 Mar 2026,H1,"1,5"\n')).toEqual(NO_CHANGE)
    expect(app.rescuer('0014').levels.H1).toBeCloseTo(1 - 0.8 * 0.7 ** 3, 12)
  })

  test('a log cannot bring back an entry that was corrected or deleted since', async () => {
    const app = await importerWithLog()
    app.store.write((db) => {
      correctEntry(db, entriesOf(db, '0014').at(-1)!.id, training('0014', '2026-03-15'))
      deleteEntry(db, entriesOf(db, '0015').at(-1)!.id)
    })
    expect(await app.apply(LOG)).toEqual(NO_CHANGE)
  })

  test('another name in a log, and a row that may be a correction, are pointed out', async () => {
    const app = await importerWithLog()
    expect(await app.notes(LOG.replace('王芳', '李伟').replace('H3,2', 'H3,3'))).toEqual([
      'row 3, column B (Name): “李伟” differs from the roster, where 0014 is 王芳. The row counts for 王芳',
      expect.stringContaining('row 2: this person already has another entry')
    ])
  })
})

describe('undoing', () => {
  const undo = (app, importId: number) => app.call('importing.undo', { importId })

  test('imports are taken back one by one to an empty roster, and can then be made again', async () => {
    const app = await importerWithLog()
    const before = app.rescuers()
    await app.apply('ID,Name,Base,Phone,H1\n0012,Zoë Meier,East,1,0.9\n9,Ann,East,,\n', { asOf: '2026-06-01' })
    await undo(app, 3)
    expect(app.rescuers()).toEqual(before)
    await undo(app, 2)
    await undo(app, 1)
    expect(app.rows('SELECT id FROM people UNION SELECT id FROM bases UNION SELECT id FROM ledger')).toEqual([])
    await expect(undo(app, 1)).rejects.toThrow('already been undone')
    for (const content of [ROSTER, LOG]) await app.apply(content)
    expect(app.rescuers()).toEqual(before)
  })

  test.each([
    ['other entries or certificates: 王芳 (0014)', (db) => addEntries(db, [training('0014', '2026-02-01')])],
    ['have been changed since: 王芳 (0013)', (db) => updatePeople(db, [{ id: '0013', phone: '1' }])],
    [
      'since been corrected for: 王芳 (0014)',
      (db) => correctEntry(db, entriesOf(db, '0014')[1].id, training('0014', '2026-02-01'))
    ]
  ])('later work refuses it whole: %s', async (reason, work) => {
    const app = await importerWithRoster()
    app.store.write(work)
    const before = app.rescuers()
    await expect(undo(app, 1)).rejects.toThrow(reason)
    expect(app.rescuers()).toEqual(before)
    expect((await app.call('importing.list'))[0].undoneAt).toBeNull()
  })

  test('a later log that repeats its rows must be undone first', async () => {
    const app = await importerWithLog()
    await app.apply(`${LOG}0013,王芳,2026-05-01,,H1,1,\n`)
    await expect(undo(app, 2)).rejects.toThrow('Undo these first')
  })
})

describe.each([
  ['csv', 'en'],
  ['xlsx', 'en'],
  ['csv', 'zh']
] as const)('exporting to %s in %s', (format, language) => {
  async function filled() {
    const app = await importerWithLog()
    await app.call('shell.setPreferences', { language, theme: 'system', paper: 'A4' })
    app.store.write((db) => {
      saveItem(db, 'bases', { id: 'B1', name: 'Harbour' })
      saveItem(db, 'certificateKinds', { id: 'C1', name: 'First aid' })
      addPeople(db, [
        {
          id: '=1+1',
          name: "'=SUM(A1)",
          base: 'B1',
          phone: '+49 30 1',
          weight: 1.125,
          tasks: ['W1', 'W3'],
          notes: '- a, "b"\n<b>c</b>'
        },
        {
          id: 'Total',
          name: '-',
          base: 'B1',
          tasks: [],
          available: false,
          awayFrom: '2026-03-04',
          awayUntil: '2026-04-03'
        },
        { id: '007', name: '@Gone', base: 'B1', phone: '007', retiredOn: '2026-02-01' }
      ])
      addEntries(db, [
        training('007', '2025-01-01'),
        training('007', '2025-01-01'),
        { person: '0012', day: '2026-05-01', kind: 'deployment', note: 'Flood' }
      ])
      addEntries(db, [{ person: '0012', day: '2026-06-01', kind: 'assessment', skill: 'H4', level: 0 }])
      addCertificates(db, [{ person: '0012', kind: 'C1', issuedOn: null, expiresOn: '2027-01-01', note: 'No. 7' }])
    })
    return app
  }
  const peopleOf = (app) => [
    app.store.read(listPeople),
    app.rescuers(),
    app.rows('SELECT id, name FROM bases ORDER BY id')
  ]

  test('the roster comes back unchanged into an empty folder', async () => {
    const [app, other] = [await filled(), importer()]
    await other.apply(await app.exported('roster', format))
    expect(peopleOf(other)).toEqual(peopleOf(app))
    expect(other.rescuer('007')).toBeUndefined()
  })

  test('the history comes back unchanged into an empty folder, and can be undone', async () => {
    const [app, other] = [await filled(), importer()]
    const certificates = 'SELECT person, kind, issued_on, expires_on, note, name FROM certificates, certificate_kinds'
    await other.apply(await app.exported('history', format))
    expect([peopleOf(other), ledgerOf(other), other.rows(certificates)]).toEqual([
      peopleOf(app),
      ledgerOf(app),
      app.rows(certificates)
    ])
    expect(await other.apply(ROSTER, { asOf: '2026-09-01' })).toEqual(NO_CHANGE)
    await other.call('importing.undo', { importId: 1 })
    expect(other.rescuers()).toEqual([])
  })

  test('an export changes nothing in its own database, even after more training', async () => {
    const app = await filled()
    const files = [
      await app.exported('roster', format, '2026-07-01'),
      await app.exported('roster', format, '2025-07-01'),
      await app.exported('history', format)
    ]
    app.store.write((db) => addEntries(db, [training('0014', '2026-08-01')]))
    for (const content of [...files, ROSTER])
      expect(await app.apply(content, { asOf: '2026-09-01' })).toEqual(NO_CHANGE)
  })

  test.each(['roster', 'log'] as const)('every column of the blank %s is understood', async (what) => {
    const app = await filled()
    await app.call('importing.template', { what, format })
    const { kind, columns } = await app.preview(app.savedFiles[0].content)
    expect([kind, columns.filter(({ use }) => !use)]).toEqual([what, []])
  })
})
