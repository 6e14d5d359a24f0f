import type { Progress, trackingCommands } from '@shared/api/tracking'
import { message } from '@shared/text/message'
import { reading, writing, type Handler, type Handlers, type Tracking } from '../context'
import { getIncident } from '../incidents/incidents'
import { withProgress } from '../long-command'
import type { Database } from '../store/store'
import { closeIncident } from './closing'
import { changedSinceIssue } from './basis'
import { reinstate } from './dropping-out'
import { recorded } from './duty-commands'
import { withFacts } from './facts'
import { finishScenario, reopenScenario } from './finishing'
import { recordIssue } from './issued'
import { join, readJoiners } from './joining'
import { correctTimes, mark, restore } from './marking'
import { refuseClashes } from './clashes'
import { progressOf } from './progress'
import { pastOfIncident, postsOf, recentPostsOf } from './record'
import { replan } from './replanning'
import { reviewOf } from './review'
import { takeOver } from './spares'

function progressing<Input extends { incidentId: number }>(
  work: (db: Database, input: Input) => void
): Handler<Input, Progress> {
  return (input, context) => {
    recorded(context, input.incidentId, (db) => work(db, input))
    return context.store.read((db) => progressOf(db, input.incidentId))
  }
}

export const tracking: Tracking = {
  postsOf,
  recentPostsOf,
  pastOf: pastOfIncident,
  withFacts,
  refuseClashes,
  recordIssue
}

export const trackingHandlers: Handlers<typeof trackingCommands> = {
  'tracking.progress': reading((db, { incidentId }) => progressOf(db, incidentId)),
  'tracking.past': reading((db, { incidentId }) => pastOfIncident(db, incidentId)),
  'tracking.changedSinceIssue': reading((db, { incidentId }) => changedSinceIssue(db, incidentId)),
  'tracking.mark': progressing(mark),
  'tracking.correctTimes': progressing(correctTimes),
  'tracking.takeOver': progressing(takeOver),
  'tracking.join': writing(join),
  'tracking.readJoiners': ({ incidentId, file, base }, { store }) => {
    const theCase = store.read((db) => getIncident(db, incidentId).case)
    return readJoiners(theCase, file, base)
  },
  'tracking.restore': progressing((db, { incidentId, marks }) => restore(db, incidentId, marks)),
  'tracking.reinstate': progressing(reinstate),
  'tracking.finishScenario': progressing(finishScenario),
  'tracking.reopenScenario': progressing((db, { incidentId, scenario }) => reopenScenario(db, incidentId, scenario)),
  'tracking.replan': replan,
  'tracking.review': reading((db, { incidentId }) => reviewOf(db, incidentId)),
  'tracking.close': (request, context) =>
    withProgress(
      context,
      message('tracking.closing.writing'),
      async () => recorded(context, request.incidentId, (db) => closeIncident(db, request, context.locale)).result
    )
}
