import { createHash } from 'node:crypto'
import { hasReports } from '@shared/forecast/staffing'
import { compiled } from '../input/validate-document'
import { rescuerSchema, setupSchema, type Case, type Rescuer, type Setup } from '@shared/model/case'
import { siteNeeds } from '@shared/model/needs'
import { without } from '@shared/setup/paths'
import { planningMode } from '@shared/setup/planning-time'

export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex')
}

// Parsing puts fields in the schema's order, so that equal cases hash alike however they were built.
export function peopleHash(rescuers: readonly Rescuer[]): string {
  const schema = compiled(rescuerSchema)
  return hashOf(rescuers.map((rescuer) => schema.parse(rescuer)))
}

/** A report matters to a plan only if it changes what its site needs. */
function withNeedsForReports(setup: Setup): Setup['scenarios'] {
  return setup.scenarios.map((scenario) => ({
    ...scenario,
    sites: scenario.sites.map((site) =>
      hasReports(site) ? { ...site, outbreak: undefined, ...siteNeeds(setup, site) } : site
    )
  }))
}

/**
 * Changes whenever the officer changes anything that a plan or its orders depend on. It leaves out the name and the
 * note, and what time alone changes: a live incident's `now`, and the posts that are under way.
 */
export function fingerprint(setup: Setup, people: string): string {
  const { schedule: given, pins = [] } = setup
  const schedule = given && planningMode(given) === 'live' ? without(given, 'now') : given
  const scenarios = withNeedsForReports(setup)
  return hashOf([
    setupSchema.parse({ ...without(setup, 'note', 'underway'), name: '', schedule, pins, scenarios }),
    people
  ])
}

export function caseFingerprint(theCase: Case): string {
  return fingerprint(theCase, peopleHash(theCase.rescuers))
}
