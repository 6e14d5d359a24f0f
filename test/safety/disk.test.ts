import { execFile, spawnSync } from 'node:child_process'
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { LAUNCHER, muster } from '../support/cli'
import { temporaryFolder } from '../support/folders'
import { serveApp } from '../support/served'
import { census, importRequest, rosterCsv } from './centre'

const works = ([command, ...args]: string[]) => spawnSync(command, [...args, 'true']).status === 0

/** A real file system of this size over the folder, which only the one process sees. */
const smallDisk = (folder: string, size: string) => [
  'unshare',
  '-rm',
  'sh',
  '-c',
  `mount -t tmpfs -o size=${size} tmpfs "$0" && exec "$@"`,
  folder
]
const fileSizeLimit = (blocks: number) => ['sh', '-c', `ulimit -f ${blocks} && exec "$@"`, 'sh']
// Permissions do not bind root until it gives up the right to override them.
const BOUND_BY_PERMISSIONS =
  process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : ['env']

function musterUnder([command, ...wrapper]: string[], args: string[]) {
  return spawnSync(command, [...wrapper, process.execPath, LAUNCHER, ...args], { encoding: 'utf8' })
}

function sheetOf(csv: string) {
  const file = join(temporaryFolder(), 'roster.csv')
  writeFileSync(file, csv)
  return file
}

function folderWithRoster(people: number) {
  const data = temporaryFolder()
  expect(muster(['roster', 'import', sheetOf(rosterCsv(people)), '--data', data]).status).toBe(0)
  return data
}

describe('a full disk', () => {
  test.skipIf(!works(smallDisk('/tmp', '1m')))(
    'refuses an import with the reason, keeps what was there, and lets smaller work go on',
    async () => {
      const data = temporaryFolder()
      const app = await serveApp(data, {}, smallDisk(data, '3m'))
      onTestFinished(() => app.stop())
      const people = async () => (await app.call('incidents.rosterOn', { day: '2020-01-01' })).people
      await app.call('importing.apply', await importRequest(app, rosterCsv(5)))
      await expect(app.call('importing.apply', await importRequest(app, rosterCsv(20_000, 'N')))).rejects.toThrow(
        `${data}: the disk is full`
      )
      expect(await people()).toBe(5)
      await app.call('importing.apply', await importRequest(app, rosterCsv(7)))
      expect(await people()).toBe(7)
    }
  )

  test.skipIf(!works(fileSizeLimit(1)))('never leaves half an export over a good file', () => {
    const data = folderWithRoster(5000)
    const file = sheetOf('the export of last week')
    const { status, stderr } = musterUnder(fileSizeLimit(200), ['roster', 'export', '--out', file, '--data', data])
    expect([status, stderr]).toEqual([1, expect.stringContaining(`${file}: the disk is full`)])
    expect(readFileSync(file, 'utf8')).toBe('the export of last week')
    expect(readdirSync(join(file, '..'))).toEqual(['roster.csv'])
  })
})

test.skipIf(!works(BOUND_BY_PERMISSIONS))('a read-only folder gives a clear message, and loses nothing', () => {
  const data = folderWithRoster(5)
  const before = census(data)
  const elsewhere = folderWithRoster(5)
  const setMode = (mode) =>
    [data, ...readdirSync(data).map((name) => join(data, name))].forEach((path) => chmodSync(path, mode))
  setMode(0o555)
  const imported = musterUnder(BOUND_BY_PERMISSIONS, ['roster', 'import', sheetOf(rosterCsv(9)), '--data', data])
  const exported = musterUnder(BOUND_BY_PERMISSIONS, [
    'roster',
    'export',
    '--out',
    join(data, 'out.csv'),
    '--data',
    elsewhere
  ])
  setMode(0o755)
  expect([imported.status, imported.stderr]).toEqual([1, expect.stringContaining(`${data}: it is read-only`)])
  expect([exported.status, exported.stderr]).toEqual([1, expect.stringContaining('out.csv: it is read-only')])
  expect(census(data)).toEqual(before)
})

test('the app and several command lines write to one new data folder at the same time', async () => {
  const data = temporaryFolder()
  const app = await serveApp(data)
  onTestFinished(() => app.stop())
  const importOn = (prefix) =>
    promisify(execFile)(process.execPath, [
      LAUNCHER,
      'roster',
      'import',
      sheetOf(rosterCsv(1000, prefix)),
      '--as-of',
      '2020-01-01',
      '--data',
      data
    ])
  let importing = true
  const imports = Promise.all(['A', 'B', 'C'].map(importOn)).finally(() => (importing = false))
  let incidents = 0
  for (; importing; incidents++) await app.call('incidents.createFromExample', { example: 'paper' })
  await imports
  expect(await app.call('incidents.rosterOn', { day: '2020-01-01' })).toEqual({ people: 3000, bases: 1 })
  expect(census(data).incidents).toBe(incidents)
})
