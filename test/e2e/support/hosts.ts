import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { _electron, chromium, expect, type ElectronApplication, type Page } from '@playwright/test'
import { serveApp } from '../../support/served'
import { chromiumOptions, electronPath, ROOT } from './runtimes'

const SCREEN = { width: 1366, height: 768 }

export interface Running {
  page: Page
  electron?: ElectronApplication
  /** Does something that saves a file, and has it saved at `path`. */
  saveAs(path: string, action: () => Promise<unknown>): Promise<void>
  stop(): Promise<void>
}

export function electronArguments(folder: string, app = ROOT) {
  return [
    `--user-data-dir=${join(folder, 'profile')}`,
    `--log-net-log=${join(folder, 'net-log.json')}`,
    '--lang=en-GB',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    app
  ]
}

export async function startDesktop(folder: string, env = {}, app = ROOT): Promise<Running> {
  const electron = await _electron.launch({
    executablePath: electronPath(),
    args: electronArguments(folder, app),
    env: { ...process.env, MUSTER_DATA: join(folder, 'data'), ...env }
  })
  const page = await electron.firstWindow()
  await page.setViewportSize(SCREEN)
  return {
    page,
    electron,
    async saveAs(path, action) {
      // No test can click in a native dialog, so its answer is given here.
      await electron.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath })
      }, path)
      await action()
      await expect.poll(() => existsSync(path), { timeout: 180_000 }).toBe(true)
    },
    stop: () => electron.close()
  }
}

export const clockFile = (folder: string) => join(folder, 'clock')

export async function startBrowser(folder: string, env = {}): Promise<Running> {
  const clock = {
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --import=${new URL('served-clock.js', import.meta.url)}`,
    MUSTER_TEST_CLOCK: clockFile(folder)
  }
  const served = await serveApp(join(folder, 'data'), { ...clock, ...env })
  const browser = await chromium.launch(await chromiumOptions())
  const context = await browser.newContext({ viewport: SCREEN, locale: 'en-GB', timezoneId: env.TZ })
  const page = await context.newPage()
  await page.goto(served.address)
  return {
    page,
    async saveAs(path, action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()])
      await download.saveAs(path)
    },
    async stop() {
      await browser.close()
      await served.stop()
    }
  }
}
