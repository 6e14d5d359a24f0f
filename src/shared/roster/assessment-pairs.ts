import { levelAfter } from '../model/learning'
import { daysBetween } from '../text/day'
import type { Entry } from './entries'
import { fadedLevel, levelAfterUse } from './fading'
import { applyFact, learningIndexOf, ledgerOrder, newcomer, type Skills, type SkillCurve } from './replay'

/** After `days` of fading: training, in hours times the learning index, or else use of the skill in a deployment. */
interface Stretch {
  days: number
  effort?: number
  used?: boolean
}

/** Two successive measurements of one person's skill, and what happened between them. */
export interface AssessmentPair {
  person: string
  skill: string
  from: number
  to: number
  stretches: Stretch[]
}

export const includesTraining = ({ stretches }: AssessmentPair): boolean => stretches.some(({ effort }) => effort)

/** The level that the second assessment would find, had the first found `from`. */
export function predictedLevel({ stretches }: AssessmentPair, from: number, skill: SkillCurve): number {
  let [level, peak] = [from, from]
  for (const { days, effort, used } of stretches) {
    level = fadedLevel(level, peak, days, skill)
    if (effort) level = levelAfter(level, effort, skill, 1)
    if (used) level = levelAfterUse(level, peak)
    peak = Math.max(peak, level)
  }
  return level
}

/**
 * The pairs in one person's ledger. A level stated by a roster can begin a pair but not end one, since it may only
 * repeat an old figure. The level of a lesson in an incident was calculated, not measured, so only its hours count.
 */
export function assessmentPairs(entries: readonly Entry[], skills: Skills): AssessmentPair[] {
  const pairs: AssessmentPair[] = []
  const learner = newcomer()
  const open = new Map<string, { from: number; day: string; stretches: Stretch[]; ended?: AssessmentPair }>()

  function extend(skill: string, day: string, event: Omit<Stretch, 'days'>): void {
    const since = open.get(skill)
    if (!since) return
    since.stretches.push({ days: daysBetween(since.day, day), ...event })
    since.day = day
  }

  function measure({ person, day }: Entry, skill: string, level: number, effort: number): void {
    const since = open.get(skill)
    let ended = since?.day === day && since.stretches.length === 0 ? since.ended : undefined
    if (ended) {
      // Of several results on one day the highest stands, and that comes last.
      ended.to = level
      ended.stretches.push({ days: 0, effort })
    } else if (since) {
      extend(skill, day, { effort })
      pairs.push((ended = { person, skill, from: since.from, to: level, stretches: since.stretches }))
    }
    open.set(skill, { from: level, day, stretches: [], ended })
  }

  for (const entry of [...entries].sort(ledgerOrder)) {
    if (entry.kind === 'startingLevel') open.set(entry.skill, { from: entry.level, day: entry.day, stretches: [] })
    else if (entry.kind === 'assessment') measure(entry, entry.skill, entry.level, 0)
    else if (entry.kind === 'training') {
      const effort = entry.hours * learningIndexOf(learner)
      if (entry.level === undefined || entry.source?.startsWith('incident:')) extend(entry.skill, entry.day, { effort })
      else measure(entry, entry.skill, entry.level, effort)
    } else {
      applyFact(learner, entry, skills)
      if (entry.kind === 'deployment')
        for (const skill of new Set(entry.skills)) extend(skill, entry.day, { used: true })
    }
  }
  return pairs.filter(({ stretches }) => stretches.some(({ days, effort }) => days || effort))
}
