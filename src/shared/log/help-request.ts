import { z } from 'zod'
import { LIMITS } from '../limits'
import type { Problem, ProblemSite, ProblemTask } from '../model/problem'
import { peopleFor } from '../setup/tasks'
import { nameById, nameOf } from '../text/names'

export const PRIORITIES = ['urgent', 'routine', 'low'] as const

const text = z.string().max(LIMITS.textLength)
const moment = z.int().positive().max(8e15)

/** People, or for a crew task crews, that are wanted for one task at one site. */
const lineSchema = z.object({
  site: z.object({
    name: text,
    period: text,
    reportingPlace: text.optional(),
    location: z.object({ latitude: z.number(), longitude: z.number() }).optional(),
    contact: text.optional(),
    instructions: text.optional()
  }),
  task: z.object({
    name: text,
    /** For each one that is counted. */
    people: z.number().min(0),
    roles: z.array(z.object({ name: text, count: z.number() })).optional(),
    equipment: text.optional(),
    standards: z.array(z.object({ skill: text, level: z.number() }))
  }),
  count: z.int().positive(),
  by: moment,
  until: moment
})
export type RequestLine = z.output<typeof lineSchema>

/** All that a request for help prints, so that it prints alike whatever becomes of the set-up. Moments are epoch milliseconds. */
export const helpRequestSchema = z.object({
  number: text,
  at: moment,
  lines: z.array(lineSchema).min(1),
  requestedBy: text,
  contact: text,
  sources: text,
  priority: z.enum(PRIORITIES)
})
export type HelpRequest = z.output<typeof helpRequestSchema>

export function postToRequest(
  problem: Problem,
  site: ProblemSite,
  task: ProblemTask
): Pick<RequestLine, 'site' | 'task'> {
  const { reportingPlace, location, contact, instructions } = site
  return {
    site: { name: nameOf(site), period: nameOf(site.scenario), reportingPlace, location, contact, instructions },
    task: {
      name: nameOf(task),
      people: peopleFor(task),
      roles:
        task.roles && Object.entries(task.roles).map(([id, count]) => ({ name: nameById(problem.tasks, id), count })),
      equipment: task.equipment,
      standards: task.askedSkills.map((at) => ({
        skill: nameOf(problem.case.skills[at]),
        level: task.standardLevels[at]
      }))
    }
  }
}
