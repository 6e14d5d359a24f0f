import { existsSync, renameSync, writeFileSync } from 'node:fs'
import { clockFile } from './hosts'
import { expect, type Muster } from './muster'

const LONGEST_TICK = 60_000
const started = new WeakSet<Muster>()

async function setServedClock({ folder }: Muster, moment: number) {
  const file = clockFile(folder)
  writeFileSync(`${file}.new`, String(moment))
  renameSync(`${file}.new`, file)
  await expect.poll(() => existsSync(file)).toBe(false)
}

/** Sets the computer's clock as the app sees it, in the main process and in the window. It then runs on. */
export async function setClock(muster: Muster, time: string) {
  const { page, electron } = muster.running
  const moment = Date.parse(time)
  if (!electron) await setServedClock(muster, moment)
  await electron?.evaluate((_, wanted) => {
    const Real = (globalThis.RealDate ??= Date)
    const ahead = wanted - Real.now()
    globalThis.Date = new Proxy(Real, {
      construct: (target, given) => Reflect.construct(target, given.length ? given : [Real.now() + ahead]),
      get: (target, name) => (name === 'now' ? () => Real.now() + ahead : target[name])
    })
  }, moment)
  if (started.has(muster)) {
    await page.clock.setSystemTime(moment - LONGEST_TICK)
    return page.clock.fastForward(LONGEST_TICK)
  }
  started.add(muster)
  await page.clock.install({ time: moment })
  await page.reload()
  await page.getByRole('heading', { level: 1 }).waitFor()
}
