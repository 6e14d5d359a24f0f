import { createIncident } from '@main/incidents/incidents'
import { testApplication } from './application'
import { FLOOD_POSTS, floodCase, savePosts } from './flood'

/** Placements written as "a mill": rescuer and site of the invented flood. */
export const at = (...lines: string[]) =>
  lines.map((line) => ({ rescuer: line.split(' ')[0], site: line.split(' ')[1], task: 'pump' }))

export const linesOf = (assignments) => assignments.map(({ rescuer, site }) => `${rescuer} ${site}`).sort()

/** An incident on a real database, with short ways to command it. */
export function commanded(theCase = floodCase(), { app = testApplication(), fromRoster = false } = {}) {
  const { store } = app.context
  const incidentId = store.write((db) => createIncident(db, theCase, fromRoster)).id
  const incident = () => app.call('incidents.get', { incidentId })
  const signers = { preparedBy: 'Planning', approvedBy: 'Command', acceptVacancies: true }
  return {
    app,
    incidentId,
    incident,
    plans: () => app.call('plans.list', { incidentId }),
    plan: (planId: number) => app.call('plans.get', { planId }),
    save: async (posts = FLOOD_POSTS) => savePosts(store, await incident(), posts),
    solve: (options = {}) => app.call('plans.solve', { incidentId, options }),
    edit: (planId: number, edit, undo = false) => app.call('steering.edit', { planId, edit, undo }),
    issue: (planId: number) => app.call('orders.issue', { planId, ...signers }),
    mark: (status, posts) => app.call('tracking.mark', { incidentId, posts, status }),
    replan: (request = {}) => app.call('tracking.replan', { incidentId, ...request }),
    async changeSetup(change) {
      const setup = (await incident()).case
      change(setup)
      await app.call('incidents.saveSetup', { incidentId, setup })
    }
  }
}
