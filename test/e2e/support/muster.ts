import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'
import { startBrowser, startDesktop, type Running } from './hosts'
import { electronPath } from './runtimes'

/** The built app, running in one of its two hosts on a data folder of its own. */
export class Muster {
  readonly folder = mkdtempSync(join(tmpdir(), 'muster-e2e-'))
  readonly errors: string[] = []
  running: Running

  constructor(readonly host: string) {}

  get page() {
    return this.running.page
  }

  async start(env = {}) {
    this.running = await (this.host === 'desktop' ? startDesktop : startBrowser)(this.folder, env)
    this.page.setDefaultTimeout(30_000)
    this.page.on('pageerror', (error) => this.errors.push(String(error.stack)))
    this.page.on('console', (entry) => entry.type() === 'error' && this.errors.push(entry.text()))
    await this.page.getByRole('heading', { level: 1 }).waitFor()
  }

  async restart(env = {}) {
    await this.running.stop()
    await this.start(env)
  }

  /** Sends a command as the window would, to set a test up quickly. */
  async call(name: string, input?: unknown) {
    const reply = await this.page.evaluate(
      async ([name, input]) => {
        if (window.muster) return window.muster.send(name, input)
        const body = JSON.stringify({ name, input })
        return (await fetch(`/command${location.search}`, { method: 'POST', body })).json()
      },
      [name, input]
    )
    if (!reply.ok) throw new Error(`${name} was refused: ${JSON.stringify(reply.reasons)}`)
    return reply.output
  }

  openCase(path: string) {
    return this.call('incidents.openFile', { name: basename(path), base64: readFileSync(path, 'base64') })
  }

  async go(route: string) {
    await this.page.evaluate((hash) => (location.hash = hash), route)
  }

  async navigate(screen: string) {
    await this.page.getByRole('navigation').getByRole('link', { name: screen, exact: true }).click()
  }

  async setPreferences(preferences: { language?: string; theme?: string; paper?: string }) {
    await this.call('shell.setPreferences', preferences)
    await this.page.reload()
    await this.page.getByRole('heading', { level: 1 }).waitFor()
  }

  /** Does something that opens the file dialog, and picks `path` in it. */
  async chooseFile(path: string, action: () => Promise<unknown>) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), action()])
    await chooser.setFiles(path)
  }

  /** Does something that saves a file, and returns the file's path. */
  async saveFile(name: string, action: () => Promise<unknown>) {
    const path = join(this.folder, name)
    await this.running.saveAs(path, action)
    return path
  }

  async expectAccessible() {
    // Colours are judged at rest, not halfway through a fade.
    await this.page.evaluate(() => document.getAnimations().forEach((animation) => animation.cancel()))
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze()
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))).toEqual([])
  }
}

export const test = base.extend<{ muster: Muster }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  muster: async ({}, use, { project }) => {
    base.skip(project.name === 'desktop' && !electronPath(), 'There is no Electron binary or no display')
    const muster = new Muster(project.name)
    await muster.start()
    await use(muster)
    await muster.running.stop()
    rmSync(muster.folder, { recursive: true, force: true })
    expect(muster.errors).toEqual([])
  }
})

export { expect }
