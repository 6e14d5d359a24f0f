import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
  writeSync
} from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { backupFolder, listBackups } from '@main/store/backups'
import { migrate } from '@main/store/migrate'
import { MIGRATIONS } from '@main/store/migrations'
import { databaseFile, Store } from '@main/store/store'
import { testApplication } from '../../support/application'
import { muster } from '../../support/cli'
import { fileOf } from '../../support/files'
import { temporaryFolder } from '../../support/folders'

const names = async (app) => (await app.call('incidents.list')).map((incident) => incident.name).sort()

async function addIncident(app, name) {
  const { id } = await app.call('incidents.createFromExample', { example: 'paper' })
  await app.call('incidents.rename', { incidentId: id, name })
}

/** A closed data folder that holds one incident, and a daily backup of it. */
async function usedFolder() {
  const app = testApplication()
  await addIncident(app, 'Flood')
  app.close()
  return app.folder
}

function overwrite(file, offset, length) {
  const descriptor = openSync(file, 'r+')
  writeSync(descriptor, Buffer.alloc(length, 0x5a), 0, length, offset)
  closeSync(descriptor)
}

function schemaOf(file) {
  const db = new Sqlite(file, { readonly: true })
  const schema = {
    version: db.pragma('user_version', { simple: true }),
    sql: db.prepare('SELECT sql FROM sqlite_schema ORDER BY name').pluck().all()
  }
  db.close()
  return schema
}

describe('migrations', () => {
  test.each(MIGRATIONS.map((_, at) => at + 1).slice(0, -1))(
    'a database of version %i is backed up, then brought up to date with its rows',
    (version) => {
      const [old, fresh] = [temporaryFolder(), temporaryFolder()]
      const db = new Sqlite(databaseFile(old))
      migrate(db, MIGRATIONS.slice(0, version))
      db.exec(
        `INSERT INTO incidents (setup, people_hash, fingerprint, from_roster, created_at, updated_at) VALUES ('{}', '', 'kept', 0, '', '')`
      )
      db.close()

      const store = Store.open(old)
      expect(store.read((db) => db.prepare('SELECT fingerprint FROM incidents').pluck().all())).toEqual(['kept'])
      store.close()
      Store.open(fresh).close()
      expect(schemaOf(databaseFile(old))).toEqual(schemaOf(databaseFile(fresh)))
      const backup = listBackups(old).find(({ kind }) => kind === 'migration')!
      expect(schemaOf(join(backupFolder(old), backup.name)).version).toBe(version)
    }
  )

  test('a migration that fails leaves neither its tables nor its version', () => {
    const db = new Sqlite(':memory:')
    expect(() => migrate(db, ['CREATE TABLE first (a)', 'CREATE TABLE second (a); nonsense'])).toThrow(/syntax/)
    expect(db.pragma('user_version', { simple: true })).toBe(1)
    expect(db.prepare('SELECT name FROM sqlite_schema').pluck().all()).toEqual(['first'])
  })

  test('a database from a newer Muster is refused untouched, also as a backup', async () => {
    const folder = await usedFolder()
    const db = new Sqlite(databaseFile(folder))
    db.pragma(`user_version = ${MIGRATIONS.length + 1}`)
    db.close()
    const before = readFileSync(databaseFile(folder))

    const app = testApplication(folder)
    await expect(app.call('incidents.list')).rejects.toThrow(/muster\.db: it was written by a newer Muster/)
    await expect(app.call('data.restoreBackup', listBackups(folder)[0])).rejects.toThrow(/newer Muster/)
    expect(readFileSync(databaseFile(folder)).equals(before)).toBe(true)
    await expect(testApplication().call('data.restoreFile', { file: fileOf('new.db', before) })).rejects.toThrow(
      /new\.db: .*newer Muster/
    )
  })
})

describe('backups', () => {
  test('only the last 14 daily backups are kept', async () => {
    const folder = temporaryFolder()
    mkdirSync(backupFolder(folder))
    for (let day = 10; day < 30; day++) {
      const file = join(backupFolder(folder), `daily-2020-01-${day}.db`)
      writeFileSync(file, '')
      utimesSync(file, new Date(2020, 0, day), new Date(2020, 0, day))
    }
    const app = testApplication(folder)
    await addIncident(app, 'Flood')
    app.close()
    const kept = listBackups(folder).map(({ name }) => name)
    expect(kept).toHaveLength(14)
    expect(kept.at(-1)).toBe('daily-2020-01-17.db')
  })

  test('a restore first saves the current data, so it can be reversed', async () => {
    const app = testApplication()
    await addIncident(app, 'Flood')
    await app.call('data.backUpToFile')
    await addIncident(app, 'Storm')

    await app.call('data.restoreFile', { file: fileOf('mine.db', app.savedFiles[0].content) })
    expect(await names(app)).toEqual(['Flood'])
    await app.call(
      'data.restoreBackup',
      (await app.call('data.backups')).find(({ kind }) => kind === 'restore')!
    )
    expect(await names(app)).toEqual(['Flood', 'Storm'])
  })

  test('a file that is no whole backup is refused by name, and changes nothing', async () => {
    const app = testApplication()
    await addIncident(app, 'Flood')
    await app.call('data.backUpToFile')
    const foreign = new Sqlite(':memory:').exec('CREATE TABLE notes (text)').serialize()
    for (const content of ['', 'ID,Name\n1,A\n'.repeat(99), app.savedFiles[0].content.subarray(0, 20_000), foreign]) {
      await expect(app.call('data.restoreFile', { file: fileOf('odd.db', content) })).rejects.toThrow(
        /^odd\.db: this is not a Muster backup/
      )
    }
    await expect(app.call('data.restoreBackup', { name: '../muster.db' })).rejects.toThrow(/no such file/)
    expect(await names(app)).toEqual(['Flood'])
    expect(readdirSync(app.folder).filter((name) => name.includes('partial'))).toEqual([])
  })

  test('the command line backs up and restores while the app has the folder open', async () => {
    const app = testApplication()
    await addIncident(app, 'Flood')
    const file = join(temporaryFolder(), 'copy.db')
    expect(muster(['backup', file, '--data', app.folder]).status).toBe(0)
    await addIncident(app, 'Storm')
    expect(muster(['restore', file, '--data', app.folder]).status).toBe(0)
    expect(await names(app)).toEqual(['Flood'])
  })
})

describe('a damaged database', () => {
  test.each([
    ['its header', (file) => overwrite(file, 0, 100)],
    ['pages in its middle', (file) => overwrite(file, Math.floor(statSync(file).size / 8192) * 4096, 16_384)],
    ['its second half', (file) => writeFileSync(file, readFileSync(file).subarray(0, statSync(file).size / 2))],
    ['all of its bytes', (file) => writeFileSync(file, '')]
  ])('that has lost %s is noticed and kept aside, and the latest good backup is offered', async (_, damage) => {
    const folder = await usedFolder()
    const [good] = listBackups(folder)
    writeFileSync(join(backupFolder(folder), 'daily-2999-01-01.db'), 'a newer backup that is damaged too'.repeat(99))
    damage(databaseFile(folder))
    const damaged = readFileSync(databaseFile(folder))

    const app = testApplication(folder)
    await expect(app.call('incidents.list')).rejects.toThrow(/muster\.db: the database is damaged/)
    expect(await app.call('data.status')).toEqual({ state: 'damaged', latestGood: good })
    expect(readFileSync(databaseFile(folder)).equals(damaged)).toBe(true)

    await app.call('data.restoreBackup', good)
    expect(await names(app)).toEqual(['Flood'])
    const [aside] = readdirSync(join(folder, 'damaged'))
    expect(readFileSync(databaseFile(join(folder, 'damaged', aside))).equals(damaged)).toBe(true)
  })

  test('can be replaced by an empty one, which a sound database cannot', async () => {
    const folder = await usedFolder()
    const sound = testApplication(folder)
    await expect(sound.call('data.startEmpty')).rejects.toThrow(/not damaged/)
    sound.close()
    overwrite(databaseFile(folder), 0, 100)
    const app = testApplication(folder)
    await app.call('data.startEmpty')
    expect(await names(app)).toEqual([])
    expect(listBackups(folder).length).toBeGreaterThan(0)
  })
})
