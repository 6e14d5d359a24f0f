import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileOf } from '../support/files'
import { expect, test, type Muster } from './support/muster'
import { picture } from './support/pictures'
import { ROOT } from './support/runtimes'
import { ROSTER_ROUTES, routesOf, tour } from './support/tour'

const MARKUP = `<img src=x class=planted>"'=1+1 ../`

/** The earthquake and a small roster, with markup in every name, planned twice and issued. */
async function fillWithMarkup(muster: Muster) {
  const text = readFileSync(join(ROOT, 'resources/examples/earthquake.json'), 'utf8')
  const file = join(muster.folder, 'case.json')
  writeFileSync(file, JSON.stringify(JSON.parse(text, (key, value) => (key === 'name' ? MARKUP + value : value))))
  const { id: incidentId } = await muster.openCase(file)
  await muster.call('plans.solve', { incidentId, options: { algorithm: 'greedy' } })
  const { id: planId } = await muster.call('plans.solve', { incidentId, options: { gap: 0.01 } })
  await muster.call('orders.issue', { planId, preparedBy: MARKUP, approvedBy: MARKUP })
  const { assignments } = await muster.call('plans.get', { planId })
  await muster.call('tracking.mark', { incidentId, posts: assignments.slice(0, 5), status: 'released' })

  const roster = fileOf('roster.tsv', `ID\tName\tBase\tH1\n7\t${MARKUP}\t${MARKUP}\t0.5\n`)
  const { fileId } = await muster.call('importing.open', roster)
  await muster.call('importing.apply', { fileId, options: { asOf: '2026-01-01' } })
  return incidentId
}

/** Moves the pointer over each chart, so that its tooltips are drawn. Returns how many showed the markup as text. */
async function hoverOverCharts({ page }: Muster) {
  let shown = 0
  for (const chart of await page.locator('.chart-card [role=img]').all()) {
    await chart.scrollIntoViewIfNeeded()
    const { x, y, width, height } = (await chart.boundingBox())!
    for (const [across, down] of [
      [0.3, 0.3],
      [0.5, 0.5],
      [0.7, 0.75]
    ]) {
      await page.mouse.move(x + width * across, y + height * down)
      shown += await chart.locator('div[style*="z-index"]').filter({ hasText: '<img' }).count()
      await expect(page.locator('.planted')).toHaveCount(0)
    }
  }
  await page.mouse.move(0, 0)
  return shown
}

for (const [language, theme] of [
  ['en', 'light'],
  ['zh', 'dark']
]) {
  test(`in ${language} and ${theme}, every screen passes axe, fits the window and keeps names as text @browser`, async ({
    muster
  }) => {
    const { page } = muster
    const incidentId = await fillWithMarkup(muster)
    await muster.setPreferences({ language, theme })
    let tooltips = 0
    await tour(
      muster,
      ['/incidents', ...routesOf(incidentId), ...ROSTER_ROUTES, '/roster/7', '/settings'],
      async (view) => {
        await picture(muster, `markup-${language}-${view}`)
        await muster.expectAccessible()
        await expect(page.locator('.planted')).toHaveCount(0)
        const sideways = await page.locator('.screen > .body').evaluate((body) => body.scrollWidth - body.clientWidth)
        expect(sideways, view).toBe(0)
        if (language === 'en') tooltips += await hoverOverCharts(muster)
      }
    )
    if (language === 'en') expect(tooltips).toBeGreaterThan(5)
  })
}
