import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { readCase } from '@main/input/read-case'

export const ROOT = resolve(import.meta.dirname, '../..')
const fixture = (name: string) => resolve(ROOT, `test/fixtures/cases/${name}.json`)

export const PAPER_FILE = resolve(ROOT, 'resources/examples/paper.json')
export const SMALL_FILE = fixture('small')

/** The flood cases of clock timing: flood, flood-later, flood-shifts, flood-crews and flood-long. */
export const floodFile = fixture

/** The county cases: county, county-short and county-long of format 3, and county-plain of format 2. */
export const countyFile = fixture

export const loadCase = (file: string) => readCase(file, readFileSync(file))
export const paperCase = () => loadCase(PAPER_FILE)
export const smallCase = () => loadCase(SMALL_FILE)

/** Large cases and third-party data live beside the checkout. Tests that need them skip when they are absent. */
export const outsideFile = (path: string) => resolve(ROOT, '../shared', path)
export const hasOutsideData = existsSync(outsideFile('cases'))
