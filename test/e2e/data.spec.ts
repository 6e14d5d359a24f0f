import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './support/muster'
import { ROOT } from './support/runtimes'

const PAPER = 'Cluster medical events in four cities'

test('a damaged database is met with the offer of the latest good backup', async ({ muster }) => {
  await muster.call('incidents.createFromExample', { example: 'paper' })
  await muster.running.stop()
  writeFileSync(join(muster.folder, 'data/muster.db'), 'not a database'.repeat(500))
  await muster.start()
  await expect(muster.page.getByRole('heading', { level: 1 })).toHaveText('The database is damaged')
  await muster.expectAccessible()
  await muster.page.getByRole('button', { name: 'Restore the latest good backup' }).click()
  await expect(muster.page.getByRole('link', { name: PAPER })).toBeVisible()
})

test('a backup saved from Settings brings deleted work back @browser', async ({ muster }) => {
  const { page } = muster
  const { id } = await muster.call('incidents.createFromExample', { example: 'paper' })
  await muster.navigate('Settings')
  await muster.expectAccessible()
  const backup = await muster.saveFile('backup.db', () =>
    page.getByRole('button', { name: 'Back up to a file' }).click()
  )
  await muster.call('incidents.delete', { incidentId: id })
  await page.getByRole('button', { name: 'Restore from a file' }).click()
  await muster.chooseFile(backup, () => page.getByRole('dialog').getByRole('button', { name: 'Restore' }).click())
  await expect(page.getByRole('link', { name: PAPER })).toBeVisible()
})

test('a file dropped on the window is opened, or refused by name @desktop', async ({ muster }) => {
  const { page } = muster
  const drop = (name: string, text: string) =>
    page.evaluate(
      ([name, text]) => {
        const dataTransfer = new DataTransfer()
        dataTransfer.items.add(new File([text], name))
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
      },
      [name, text]
    )
  await drop('broken.json', '{"format": 1,,}')
  await expect(page.getByRole('alert')).toContainText('broken.json: line 1, column 14: this is not valid JSON')
  await page.keyboard.press('Escape')
  expect(await muster.call('incidents.list')).toEqual([])
  await drop('paper.json', readFileSync(join(ROOT, 'resources/examples/paper.json'), 'utf8'))
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Situation')
})
