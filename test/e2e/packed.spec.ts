import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { startDesktop } from './support/hosts'
import { electronPath, ROOT } from './support/runtimes'

/** The real configuration packs the app, around an empty file in place of Electron, so that nothing is downloaded. */
function packApp(folder: string) {
  mkdirSync(join(folder, 'electron/resources'), { recursive: true })
  writeFileSync(join(folder, 'electron/electron'), '')
  const settings = [`-c.electronDist=${join(folder, 'electron')}`, `-c.directories.output=${join(folder, 'dist')}`]
  const builder = join(ROOT, 'node_modules/electron-builder/cli.js')
  const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' }
  execFileSync(process.execPath, [builder, '--linux', 'dir', '--x64', '--publish', 'never', ...settings], {
    cwd: ROOT,
    env
  })
  return join(folder, 'dist/linux-unpacked/resources/app.asar')
}

test('the packed archive runs SQLite and HiGHS, and a portable build keeps its data beside itself @desktop', async () => {
  test.skip(!electronPath(), 'There is no Electron binary or no display')
  const folder = mkdtempSync(join(tmpdir(), 'muster-packed-'))
  const stick = join(folder, 'stick')
  const { page, stop } = await startDesktop(
    folder,
    { MUSTER_DATA: '', PORTABLE_EXECUTABLE_DIR: stick },
    packApp(folder)
  )
  await page.getByRole('button', { name: /Open the paper.s example/ }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Situation')
  const reply = await page.evaluate(() => window.muster.send('plans.solve', { incidentId: 1, options: { gap: 0 } }))
  expect(reply.output.fitness).toBeCloseTo(171.028484, 5)
  expect(existsSync(join(stick, 'Muster data/muster.db'))).toBe(true)
  await stop()
  rmSync(folder, { recursive: true })
})
