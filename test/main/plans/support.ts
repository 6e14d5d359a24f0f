import { expect } from 'vitest'
import { testApplication } from '../../support/application'
import { paperCase } from '../../support/cases'

/** Far longer than any test waits. */
export const ENDLESS = { algorithm: 'pso', particles: 200, iterations: 1_000_000 } as const

export async function appWith(theCase = paperCase()) {
  const app = testApplication()
  const incidentId = await app.openCase(theCase)
  const sent = (name: string) => app.events.filter((event) => event.name === name).map(({ data }) => data)
  const hasBestPlan = () =>
    expect.poll(async () => (await app.call('plans.status'))?.best, { timeout: 30_000 }).toBeTruthy()
  return { ...app, incidentId, sent, hasBestPlan }
}
