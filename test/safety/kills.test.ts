import { cpSync, mkdtempSync, rmSync, watch } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import Sqlite from 'better-sqlite3'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { seededRandom } from '@main/solver/random'
import { backupFolder, listBackups } from '@main/store/backups'
import { inspect } from '@main/store/inspect'
import { migrate } from '@main/store/migrate'
import { MIGRATIONS } from '@main/store/migrations'
import { databaseFile, Store } from '@main/store/store'
import { fileOf } from '../support/files'
import { serveApp } from '../support/served'
import { census, floodFromRoster, importRequest, postForSpare, rosterCsv } from './centre'

// MUSTER_KILLS=200 is the full run.
const KILLS = Number(process.env.MUSTER_KILLS ?? 22)
const PEOPLE = 1500
const WORK = [
  'an import',
  'saving a case',
  'saving a plan',
  'issuing',
  'a check-in',
  'correcting times',
  'dropping out',
  'a spare’s takeover',
  'a handover',
  'people joining',
  'closing',
  'making a programme',
  'recording a class',
  'a migration',
  'a restore'
] as const

const CORRECTED = Date.parse('2020-04-01T10:00Z')

const root = mkdtempSync(join(tmpdir(), 'muster-kills-'))
let copies = 0

function copyOf(folder: string) {
  const copy = join(root, String(copies++))
  cpSync(folder, copy, { recursive: true, preserveTimestamps: true })
  return copy
}

/** For each kind of work: the data that it starts from, and how to get its one command ready. */
const scripts = new Map<string, { start: string; prepare: (app) => Promise<[string, unknown?]>; between?: object[] }>()

function migrationScript(newest: string) {
  const start = mkdtempSync(join(root, 'old-'))
  const db = new Sqlite(databaseFile(start))
  migrate(db, MIGRATIONS.slice(0, 1))
  db.prepare('ATTACH ? AS newest').run(databaseFile(newest))
  for (const table of ['incidents', 'incident_rescuers']) db.exec(`INSERT INTO ${table} SELECT * FROM newest.${table}`)
  db.close()
  // Each migration is a transaction of its own, so any version on the way is a whole state.
  const between = MIGRATIONS.map((_, at) => {
    const folder = copyOf(start)
    const step = new Sqlite(databaseFile(folder))
    migrate(step, MIGRATIONS.slice(0, at + 1))
    step.close()
    return census(folder)
  })
  return { start, between, prepare: async () => ['incidents.list'] }
}

beforeAll(async () => {
  const folder = join(root, 'centre')
  let app = await serveApp(folder)
  /** Notes the data as it is now as the start of this work, and then does the work. */
  async function script(work, prepare) {
    await app.stop()
    scripts.set(work, { start: copyOf(folder), prepare: async (app) => (await app.call('data.status'), prepare(app)) })
    app = await serveApp(folder)
    return app.call(...(await prepare(app)))
  }
  await app.call('incidents.createFromExample', { example: 'paper' })
  await script('an import', async (app) => ['importing.apply', await importRequest(app, rosterCsv(PEOPLE))])
  const incidentId = await floodFromRoster(app)
  const caseFile = fileOf('flood.json', JSON.stringify((await app.call('incidents.get', { incidentId })).case))
  await script('saving a case', () => ['incidents.openFile', caseFile])
  const { id: planId } = await script('saving a plan', () => [
    'plans.solve',
    { incidentId, options: { algorithm: 'greedy' } }
  ])
  await script('issuing', () => ['orders.issue', { planId, preparedBy: 'Planning', approvedBy: 'Command' }])
  const { assignments: posts } = await app.call('plans.get', { planId })
  await script('a check-in', () => ['tracking.mark', { incidentId, posts, status: 'onSite' }])
  await script('correcting times', () => ['tracking.correctTimes', { incidentId, posts, times: { onSite: CORRECTED } }])
  await script('dropping out', () => [
    'tracking.mark',
    { incidentId, posts: posts.slice(0, 200), status: 'droppedOut' }
  ])
  await script('a handover', () => ['log.handOver', { incidentId, name: 'Night desk', note: 'All quiet.' }])
  const rescuers = [{ id: 'AID-1', name: 'Helper', base: 'away', grade: 1, practices: 0 }]
  const bases = [{ id: 'away', name: 'Next county' }]
  await script('people joining', () => ['tracking.join', { incidentId, rescuers, bases, travelHours: 2 }])
  await app.call('tracking.finishScenario', { incidentId, scenario: 'crest', unmarkedServed: true })
  const { basis, items } = await app.call('tracking.review', { incidentId })
  await script('closing', () => ['tracking.close', { incidentId, basis, items: items.map(({ key }) => ({ key })) }])
  const takeover = await postForSpare(app)
  await script('a spare’s takeover', () => ['tracking.takeOver', takeover])
  await app.call('programme.setTargets', [{ base: 'Depot', task: 'W4', people: 300 }])
  const day = '2020-06-01'
  await script('making a programme', () => ['programme.make', { by: day, classesFrom: day, budget: null }])
  const { lessons } = (await app.call('programme.get')).programme
  const people = lessons.filter(({ skill }) => skill === 'H1').map(({ person }) => person)
  await script('recording a class', () => ['programme.recordClass', { base: 'Depot', skill: 'H1', day, people }])
  await app.stop()
  const early = join(backupFolder(folder), 'restore-2020-01-01.db')
  cpSync(databaseFile(scripts.get('saving a case')!.start), early)
  app = await serveApp(folder)
  await script('a restore', () => ['data.restoreBackup', { name: 'restore-2020-01-01.db' }])
  await app.stop()
  scripts.set('a migration', migrationScript(scripts.get('saving a plan')!.start))
}, 300_000)

afterAll(() => rmSync(root, { recursive: true, force: true }))

/** Starts the work on a copy of its data. `writing` resolves when the database's log is first written to. */
async function begin(work: string) {
  const { start, prepare } = scripts.get(work)!
  const folder = copyOf(start)
  const app = await serveApp(folder)
  const command = await prepare(app)
  const watcher = watch(folder)
  const writing = new Promise((resolve) =>
    watcher.on('change', (kind, name) => kind === 'change' && name === 'muster.db-wal' && resolve(undefined))
  )
  const reply = app.call(...command).finally(() => watcher.close())
  return { folder, app, reply, writing }
}

test.each(WORK)(
  'killed during %s, Muster keeps all of it or none, and all that it confirmed',
  { timeout: 900_000 },
  async (work) => {
    const before = census(copyOf(scripts.get(work)!.start))
    const whole = await begin(work)
    const began = performance.now()
    const firstWrite = await whole.writing.then(() => performance.now())
    const ended = await whole.reply.then(() => performance.now())
    await whole.app.stop()
    const after = census(whole.folder)
    expect(after).not.toEqual(before)

    const seed = WORK.indexOf(work)
    const random = seededRandom(seed)
    const rounds = Math.floor((KILLS + seed) / WORK.length)
    const seen = { absent: 0, whole: 0, confirmed: 0 }
    for (let round = 0; round < rounds; round++) {
      const { folder, app, reply, writing } = await begin(work)
      const confirmation = reply.then(
        () => true,
        (error) => (expect(error.name).not.toBe('Refusal'), false)
      )
      // Most of a command is thought, so every other moment is counted from its first write to disk.
      if (round % 2 === 0) await Promise.race([writing, confirmation])
      await sleep((ended - (round % 2 === 0 ? firstWrite : began)) * 1.1 * random())
      await app.stop('SIGKILL')
      const confirmed = await confirmation

      const found = census(copyOf(folder))
      expect(confirmed ? [after] : [before, after, ...(scripts.get(work)!.between ?? [])]).toContainEqual(found)
      for (const { name } of listBackups(folder)) expect(inspect(join(backupFolder(folder), name))).toBe('good')
      Store.open(folder).close()
      expect(census(folder)).toEqual(work === 'a migration' ? after : found)
      seen[confirmed ? 'confirmed' : JSON.stringify(found) === JSON.stringify(before) ? 'absent' : 'whole']++
    }
    if (process.env.MUSTER_KILLS) console.log(work, seen)
  }
)
