import type { Progress } from '@shared/api/tracking'
import { groupBy } from '@shared/records'
import { EventsByPost, stagesIn, standingOf } from '@shared/tracking/events'
import { listDropOuts } from '../incidents/drop-outs'
import type { Database } from '../store/store'
import { eventsOf } from './events'
import { finishedScenariosOf } from './record'

const inOrder = (a: string, b: string): number => Number(a > b) - Number(a < b)

/** The duty record in the form that the `tracking` commands answer with: one mark for each post that has ever had an event. */
export function progressOf(db: Database, incidentId: number): Progress {
  const events = eventsOf(db, incidentId)
  const standing = standingOf(events)
  const recorded = new EventsByPost(standing)
  const marked = events.filter(
    ({ site, kind }) => site !== null && kind !== 'tookPost' && kind !== 'undone' && kind !== 'retracted'
  )
  const marks = [...groupBy(marked, (event) => recorded.keyOf(event))].map(([key, all]) => {
    const last = all[all.length - 1]
    const own = recorded.lists.get(key) ?? []
    const { stage, times } = stagesIn(own)
    const hasTimes = own.some(({ kind, at, recordedAt }) => kind !== 'droppedOut' && (at ?? recordedAt) !== null)
    const [scenario, origin, site] = [last.scenario ?? '', last.origin ?? '', last.site ?? '']
    const task = recorded.taskOf(last)
    return { rescuer: last.rescuer, scenario, origin, site, task, stage, times: hasTimes ? times : undefined }
  })
  const drops = standing.filter(({ kind }) => kind === 'droppedOut')
  const droppedAt = new Map(drops.map(({ rescuer, at }) => [rescuer, at ?? undefined]))
  return {
    marks: marks.sort((a, b) => inOrder(a.rescuer, b.rescuer) || inOrder(a.site, b.site)),
    dropOuts: listDropOuts(db, incidentId).map(({ rescuer, kept }) => ({ rescuer, kept, at: droppedAt.get(rescuer) })),
    finishedScenarios: finishedScenariosOf(db, incidentId)
  }
}
