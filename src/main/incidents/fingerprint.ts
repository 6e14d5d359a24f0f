import { createHash } from 'node:crypto'
import { compiled } from '@shared/input/survey'
import { rescuerSchema, setupSchema, type Case, type Rescuer, type Setup } from '@shared/model/case'

export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex')
}

// Parsing puts fields in the schema's order, so that equal cases hash alike however they were built.
export function peopleHash(rescuers: readonly Rescuer[]): string {
  const schema = compiled(rescuerSchema)
  return hashOf(rescuers.map((rescuer) => schema.parse(rescuer)))
}

/** Changes whenever anything does that a plan or its orders depend on. The incident's name and note are left out. */
export function fingerprint(setup: Setup, people: string): string {
  return hashOf([setupSchema.parse({ ...setup, name: '', note: undefined, pins: setup.pins ?? [] }), people])
}

export function caseFingerprint(theCase: Case): string {
  return fingerprint(theCase, peopleHash(theCase.rescuers))
}
