// Times commands of main in one process, on a real database and with the built solver.
import { mkdtempSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createIncident } from '@main/incidents/incidents'
import { childSolver } from '@main/solver/process/child'
import type { Case } from '@shared/model/case'
import { spansOf } from '@shared/model/periods'
import { HOUR } from '@shared/model/time'
import { postingsOf } from '@shared/orders/order'
import { Refusal } from '@shared/refusal'
import { ROOT } from '../support/cases'
import { countyCase } from './counties'
import { verdict } from './table'

export const INCIDENT_ROWS = ['long-incident', 'check-in']

const SIGNERS = { preparedBy: 'Planning', approvedBy: 'Command', acceptVacancies: true }
const SCANS = 40
const REPLANS = 9

/** The incident's present. Each desk sets it before its commands. */
let present = 0

/** A live incident that has the running shift and the next one, and gains another at each change of shift. */
async function openDesk(folder: string, whole: Case, options: object) {
  // Main is built to CommonJS, and looks for its other bundles beside itself.
  Object.assign(globalThis, { __dirname: resolve(ROOT, 'out/main') })
  const { createApplication } = await import('@main/application')
  const host = {
    kind: 'browser' as const,
    startSolver: childSolver(resolve(ROOT, 'out/main/solver.cjs')),
    saveFile: async (name: string) => name
  }
  const application = createApplication(mkdtempSync(join(folder, 'data-')), host, () => undefined)
  const schedule = { ...whole.schedule!, now: undefined, leadMinutes: 15 }
  const spans = spansOf({ ...whole, schedule })
  const upTo = (shifts: number) => ({ ...whole, schedule, scenarios: whole.scenarios.slice(0, shifts) })
  let [shift, now] = [1, (present = spans[0].startsAt - 4 * HOUR)]
  const incidentId = application.context.store.write((db) => createIncident(db, upTo(2), false)).id

  async function timed(name, input) {
    present = now
    const began = performance.now()
    const text = JSON.stringify(await application.dispatch(name, { incidentId, ...input }))
    const milliseconds = performance.now() - began
    const reply = JSON.parse(text)
    if (!reply.ok) throw new Refusal(reply.reasons)
    return { output: reply.output, milliseconds, bytes: Buffer.byteLength(text) }
  }
  const call = async (name, input = {}) => (await timed(name, input)).output
  const issue = (planId: number) => timed('orders.issue', { planId, ...SIGNERS })
  const everyone = (status: string) =>
    call('tracking.checkInAll', { scenario: whole.scenarios[shift - 1].id, status, at: 'printed' })
  let issueId = 0
  return {
    timed,
    close: () => application.close(),
    async begin() {
      issueId = (await issue((await call('plans.solve', { options })).id)).output.id
      now = spans[0].startsAt + 3 * HOUR
    },
    /** Everyone is checked in and out. Three hours into the next shift, the one after it is added and ordered. */
    async changeShift() {
      now = spans[shift].startsAt + 3 * HOUR
      await everyone('onSite')
      await everyone('released')
      shift++
      await call('incidents.saveSetup', { setup: upTo(shift + 1) })
      await this.amend()
    },
    async amend() {
      const replan = await timed('tracking.replan', {})
      const amendment = await issue(replan.output.id)
      issueId = amendment.output.id
      return { replan, amendment }
    },
    async expected(): Promise<string[]> {
      const posts = postingsOf((await call('orders.get', { issueId })).orders)
      return posts.filter(({ scenario }) => scenario === whole.scenarios[shift - 1].id).map(({ rescuer }) => rescuer)
    }
  }
}

type Desk = Awaited<ReturnType<typeof openDesk>>
type Timing = { milliseconds: number; bytes: number }

const median = (runs: Timing[]) => runs.toSorted((a, b) => a.milliseconds - b.milliseconds)[runs.length >> 1]

function compare(name: string, runs: Timing[][], atMost: number) {
  const [first, second] = runs.map(median)
  const ratio = second.milliseconds / first.milliseconds
  const shown = ({ milliseconds, bytes }: Timing) => `${milliseconds.toFixed(1)} ms, ${bytes} bytes`
  const goal = `(at most ${atMost}: ${verdict(ratio <= atMost)})`
  console.log(`${name}: ${shown(second)} against ${shown(first)}; ${ratio.toFixed(2)} × ${goal}`)
}

/** The desks take turns, so that a busy spell slows both. */
async function checkIns(desks: Desk[]): Promise<Timing[][]> {
  const codes: string[][] = []
  for (const desk of desks) codes.push(await desk.expected())
  const scans = Math.min(SCANS, ...codes.map(({ length }) => length))
  const runs: Timing[][] = desks.map(() => [])
  for (let scan = 0; scan < scans; scan++) {
    for (const [at, desk] of desks.entries()) {
      const code = codes[at][Math.floor((scan * codes[at].length) / scans)]
      const run = await desk.timed('tracking.checkIn', { code, status: 'onSite', confirmed: true })
      if (run.output.outcome !== 'recorded') throw new Error(`The check-in of ${code} recorded nothing.`)
      runs[at].push(run)
    }
  }
  return runs
}

/** A county whose every day is alike: no licence lapses, and no crew is away. */
function steadyCounty(shape: Parameters<typeof countyCase>[0]): Case {
  const county = countyCase(shape)
  const rescuers = county.rescuers.map((person) => ({ ...person, qualifiedUntil: undefined }))
  return { ...county, rescuers, crews: county.crews?.map((crew) => ({ ...crew, away: undefined })) }
}

async function deskIn(shift: number, folder: string, county: Case, options: object): Promise<Desk> {
  const desk = await openDesk(folder, county, options)
  await desk.begin()
  for (let at = 1; at < shift; at++) await desk.changeShift()
  return desk
}

async function longIncident(folder: string): Promise<Desk[]> {
  const county = steadyCounty({ rescuers: 200, shifts: 29 })
  const desks = [await deskIn(2, folder, county, { gap: 0.01 }), await deskIn(28, folder, county, { gap: 0.01 })]
  compare('check-in, shift 28 against shift 2', await checkIns(desks), 1.2)
  const rounds: Awaited<ReturnType<Desk['amend']>>[][] = [[], []]
  for (let round = 0; round < REPLANS; round++)
    for (const [at, desk] of desks.entries()) rounds[at].push(await desk.amend())
  for (const step of ['replan', 'amendment'] as const) {
    const runs = rounds.map((own) => own.map((round) => round[step]))
    compare(`${step}, shift 28 against shift 2`, runs, 1.2)
  }
  return desks
}

async function largeIncident(folder: string): Promise<Desk[]> {
  const desks: Desk[] = []
  for (const shape of [{ rescuers: 200 }, { rescuers: 10_000, sites: 40, bases: 20 }])
    desks.push(await deskIn(2, folder, steadyCounty({ ...shape, shifts: 3 }), { gap: 0.05, timeLimitSeconds: 5 }))
  compare('check-in, 10,000 people against 200', await checkIns(desks), 2)
  return desks
}

export async function runIncidentRow(name: string, folder: string) {
  const realNow = Date.now
  Date.now = () => present
  try {
    for (const desk of await (name === 'check-in' ? largeIncident : longIncident)(folder)) await desk.close()
  } finally {
    Date.now = realNow
  }
}
