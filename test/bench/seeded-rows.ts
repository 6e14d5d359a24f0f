import type { Case } from '@shared/model/case'
import { countyFile, floodFile } from '../support/cases'
import { countyCase } from './counties'
import { floodCase } from './floods'

/** A shape of case that runs once for each seed. Each `within` is a multiple of the time of `city` in the same run. */
export interface SeededRow {
  name: string
  caseOf(seed: number): Case
  /** A fixed case of this shape, and the best fitness that a separate implementation found for it. */
  fixture?: { file: string; best?: number }
  /** With that time as its limit, the plan should reach this share of the best known one, or else beat greedy's. */
  quality?: { within: number; share?: number }
  /** Without `within` there is no goal against `city`. */
  proof: { gap: number; within?: number }
  /** The baseline should take at least so many times as long as the proof. */
  baseline?: number
  megabytes?: number
  /** What is timed is a replan, after so many of the people with orders have dropped out. */
  dropOuts?: number
}

const SIX_SHIFTS = { quality: { within: 5, share: 0.97 }, proof: { gap: 0.01, within: 20 } }

export const SEEDED_ROWS: SeededRow[] = [
  {
    name: 'county',
    caseOf: (seed) => countyCase({ seed, shifts: 2 }),
    fixture: { file: countyFile('county') },
    proof: { gap: 0.001, within: 5 },
    baseline: 5
  },
  {
    name: 'county-long',
    caseOf: (seed) => countyCase({ seed }),
    fixture: { file: countyFile('county-long'), best: 93.552183 },
    ...SIX_SHIFTS
  },
  {
    name: 'county-plain',
    caseOf: (seed) => countyCase({ seed, plain: true }),
    fixture: { file: countyFile('county-plain'), best: 305.921576 },
    ...SIX_SHIFTS
  },
  {
    name: 'county-400',
    caseOf: (seed) => countyCase({ seed, rescuers: 400, sites: 24, bases: 16 }),
    quality: { within: 15, share: 0.97 },
    proof: { gap: 0.01, within: 60 },
    megabytes: 1024
  },
  {
    name: 'flood-long',
    caseOf: (seed) =>
      floodCase({ seed, rescuers: 200, scenarios: 4, sites: 12, bases: 12, inCrews: 0.92, crewSizes: [4, 6] }),
    fixture: { file: floodFile('flood-long') },
    quality: { within: 5 },
    proof: { gap: 0.03, within: 60 }
  },
  {
    name: 'county-replan',
    caseOf: (seed) => countyCase({ seed }),
    fixture: { file: countyFile('county-long') },
    proof: { gap: 0.01, within: 5 },
    dropOuts: 2
  },
  { name: 'flood-crews-seeds', caseOf: (seed) => floodCase({ seed }), proof: { gap: 0.001 }, baseline: 10 }
]
