import { expect, test } from './support/muster'

test('an incident survives a restart', async ({ muster }) => {
  const { id } = await muster.call('incidents.createFromExample', { example: 'paper' })
  await muster.restart()
  await muster.go(`/incidents/${id}/plan`)
  await expect(muster.page.getByRole('heading', { level: 1 })).toHaveText('Plan')
  await muster.expectAccessible()
  await muster.page.screenshot({ path: `/tmp/shot-${muster.host}.png` })
})
