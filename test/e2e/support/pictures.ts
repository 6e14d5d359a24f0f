import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Muster } from './muster'

/** With MUSTER_PICTURES naming a folder, the tests leave screenshots there: to look at, and for the docs. */
export async function picture({ page }: Muster, name: string) {
  const folder = process.env.MUSTER_PICTURES
  if (!folder) return
  mkdirSync(folder, { recursive: true })
  await page.waitForTimeout(400)
  const hideToasts = await page.addStyleTag({ content: '.toasts { display: none !important }' })
  await page.screenshot({ path: join(folder, `${name}.png`) })
  await hideToasts.evaluate((style) => style.remove())
}
