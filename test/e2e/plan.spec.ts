import { canListProcesses, isRunning, ownSolvers } from '../support/processes'
import { button, openTab, planHeadline, press } from './support/controls'
import { expect, test, type Muster } from './support/muster'

const progress = ({ page }: Muster) => page.getByRole('region', { name: 'Progress of the solver' })
const SOLVE = { timeout: 60_000 }

async function openPaper(muster: Muster, screen = 'plan') {
  const { id } = await muster.call('incidents.createFromExample', { example: 'paper' })
  await muster.go(`/incidents/${id}/${screen}`)
  return id
}

async function startLongSolve(muster: Muster) {
  await muster.page.getByRole('combobox', { name: 'Algorithm' }).selectOption('Particle swarm')
  await press(muster, 'Options')
  await press(muster, 'Use 10,000 × 1,000, as in the paper')
  await muster.expectAccessible()
  await press(muster, 'Apply')
  await press(muster, 'Make the plan')
  await expect(progress(muster)).toContainText('Best so far', SOLVE)
}

async function solverPid({ running: { electron } }: Muster) {
  if (!electron) return ownSolvers()[0].pid
  const metrics = await electron.evaluate(({ app }) => app.getAppMetrics())
  return metrics.find(({ name, serviceName }) => [name, serviceName].includes('Muster solver'))!.pid
}

test('the example is planned, read in every view, and given a minimum in one click @browser', async ({ muster }) => {
  const { page } = muster
  await openPaper(muster)
  await press(muster, 'Make the plan')
  await expect(planHeadline(muster)).toContainText('240 of 331 posts filled', SOLVE)
  await expect(planHeadline(muster)).toContainText('Proven')
  for (const [tab, text] of [
    ['Posts', '5 of 29'],
    ['Timeline', 'Where people are'],
    ['Flows', 'City A (5)'],
    ['Training and cost', 'Redispatch fills 40 posts'],
    ['Details', '171.0']
  ]) {
    await openTab(muster, tab)
    await expect(page.getByRole('main')).toContainText(text)
    await muster.expectAccessible()
  }

  await openTab(muster, 'Timeline')
  await page.getByLabel('Site', { exact: true }).selectOption('City C')
  await expect(page.getByRole('img', { name: 'Where people are' }).getByText(/^Scenario/)).toHaveText(['Scenario 2'])

  await expect(page.getByText('City A gets only 5 of its 29 posts')).toBeVisible()
  await page.getByRole('button', { name: 'Give every site at least' }).click()
  await expect(page.getByLabel('Plan shown').locator(':checked')).toContainText('Plan 2', SOLVE)
  await expect(page.getByText('gets only')).toBeHidden()
  await expect(page.getByRole('tab', { name: 'Timeline' })).toHaveAttribute('aria-selected', 'true')

  await page.getByLabel('Minimum coverage').fill('101')
  await expect(page.getByRole('alert')).toContainText('from 0 to 100')
  await expect(button(muster, 'Plan again')).toBeDisabled()
  await page.getByLabel('Minimum coverage').fill('100')
  await page.keyboard.press('Tab')
  await expect(page.getByText('Out of date: the incident has changed')).toBeVisible()
  await page.getByLabel('Priority').selectOption('Fastest relief')
  await press(muster, 'Plan again')
  // 200 people and 40 redispatches can hold 240 of the 331 posts.
  await expect(page.getByText('falls 91 posts short of it, the least possible')).toBeVisible(SOLVE)
  await expect(page.getByText('Out of date:')).toBeHidden()

  await page.getByLabel('Minimum coverage').fill('')
  await page.getByLabel('Training budget').fill('0')
  await press(muster, 'Plan again')
  await expect(planHeadline(muster)).toContainText('no one is sent', SOLVE)
})

test('a solve outlives its screen and a reload, and Stop keeps its plan @desktop', async ({ muster }) => {
  const id = await openPaper(muster)
  await startLongSolve(muster)
  await muster.navigate('Incidents')
  await muster.go(`/incidents/${id}/plan`)
  await muster.page.reload()
  await expect(progress(muster)).toContainText('Best so far')
  await press(muster, 'Stop')
  await expect(planHeadline(muster)).toContainText('Stopped early')
  await expect(progress(muster)).toBeHidden()
  expect(await muster.call('plans.list', { incidentId: id })).toMatchObject([{ algorithm: 'pso', ending: 'stopped' }])
})

test('a killed solver gives a message and its best plan, the next solve works, and none outlives the app', async ({
  muster
}) => {
  test.skip(!canListProcesses, 'This system has no ps')
  const incidentId = await openPaper(muster)
  await startLongSolve(muster)
  process.kill(await solverPid(muster), 'SIGKILL')
  await expect(muster.page.getByRole('dialog')).toContainText('stopped unexpectedly')
  await press(muster, 'Close')
  await expect(planHeadline(muster)).toContainText('of 331 posts filled')

  await press(muster, 'Plan again')
  await expect(progress(muster)).toContainText('Best so far', SOLVE)
  const pid = await solverPid(muster)
  await muster.restart()
  await expect.poll(() => isRunning(pid)).toBe(false)
  expect(await muster.call('plans.solve', { incidentId, options: { algorithm: 'greedy' } })).toMatchObject({
    ending: 'finished'
  })
})

test('plans are compared, renamed and deleted, and a what-if is adopted @browser', async ({ muster }) => {
  const { page } = muster
  await openPaper(muster, 'compare')
  await press(muster, 'Run all three algorithms')
  await expect(page.getByRole('row', { name: /^Score/ }).getByRole('cell')).toHaveText(
    [/★ 171\.0/, /1[67]\d\.\d/, '160.0987'],
    SOLVE
  )
  await press(muster, 'Rename Plan 1')
  await page.getByLabel('Name of the plan').fill('<b>Quick</b>')
  await page.keyboard.press('Enter')
  await press(muster, 'Delete Plan 2')
  await press(muster, 'Delete')
  await expect(page.getByRole('columnheader')).toContainText(['Measure', 'Plan 3', '<b>Quick</b>'])
  await expect(page.getByRole('columnheader')).toHaveCount(3)
  await muster.expectAccessible()

  await openTab(muster, 'What if')
  await press(muster, 'Work it out')
  // Ten more may go on from each of two sites.
  const higher = page.getByRole('row', { name: /Every redispatch limit up by 10/ })
  await expect(higher.getByRole('cell').first()).toHaveText('(+20) 260', SOLVE)
  await muster.expectAccessible()
  await higher.getByRole('button').click()
  await expect(planHeadline(muster)).toContainText('260 of 331 posts filled', SOLVE)

  await muster.navigate('Compare')
  await expect(page.getByText('cannot be compared by score')).toBeVisible()
  await openTab(muster, 'Budget curve')
  await press(muster, 'Draw the budget curve')
  await expect(page.getByRole('row', { name: /^Budget 0/ })).toBeVisible(SOLVE)
  await press(muster, 'Stop')
  await expect(page.getByText('Ended early')).toBeVisible()
  await muster.expectAccessible()
})
