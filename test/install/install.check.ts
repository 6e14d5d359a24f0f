import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { ROOT } from '../support/cases'
import { temporaryFolder } from '../support/folders'

// A user's shell has the system's Node, not the one that npm puts first for this checkout's scripts.
const PATH = process.env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter)
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(?!config_registry)|ELECTRON_|NODE_ENV$)/.test(name)
)
const env = { ...Object.fromEntries(inherited), PATH }
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })

function packedFile() {
  const folder = temporaryFolder()
  run(ROOT, 'npm', 'pack', '--pack-destination', folder)
  return join(folder, readdirSync(folder)[0])
}

test.each([
  ['the packed file', packedFile],
  ['the last commit, by its git address', () => `git+${pathToFileURL(ROOT)}`]
])('installed from %s, Muster solves, keeps a roster and serves the app', { timeout: 600_000 }, async (_, source) => {
  const folder = temporaryFolder()
  writeFileSync(join(folder, 'package.json'), '{}')
  run(folder, 'npm', 'install', source())
  const muster = join(folder, 'node_modules/.bin/muster')

  const solve = (example) => JSON.parse(run(folder, muster, 'solve', '--example', example, '--json'))
  expect(solve('paper').fitness).toBeGreaterThan(171.028484 * (1 - 0.0001))
  for (const example of ['earthquake', 'wildfire']) expect(solve(example).gap).toBeLessThanOrEqual(0.0001)

  run(folder, muster, 'roster', 'import', join(ROOT, 'test/fixtures/rosters/roster.csv'), '--data', 'data')
  const people = JSON.parse(run(folder, muster, 'roster', 'export', '--json', '--data', 'data'))
  expect(people.map(({ id }) => id)).toEqual(['0012', '0013', '0014', '0015', '0016', '0017'])

  const app = spawn(muster, ['app', '--data', 'data'], { cwd: folder, env })
  onTestFinished(async () => void (app.kill() && (await once(app, 'exit'))))
  let said = ''
  app.stdout.on('data', (text) => (said += text))
  await expect.poll(() => said, { timeout: 30_000 }).toMatch(/no Electron binary.*http:\/\/127\.0\.0\.1/s)
  const address = new URL(/http\S+/.exec(said)![0])
  expect(await (await fetch(address)).text()).toContain('<title>Muster</title>')
  const body = JSON.stringify({ name: 'incidents.createFromExample', input: { example: 'paper' } })
  const reply = await (await fetch(new URL(`/command${address.search}`, address), { method: 'POST', body })).json()
  expect(reply).toMatchObject({ ok: true, output: { people: 200 } })
})
