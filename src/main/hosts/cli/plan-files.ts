import { LIMITS } from '@shared/limits'
import type { Case } from '@shared/model/case'
import { byClock } from '@shared/model/periods'
import { readCase } from '../../input/read-case'
import { readPlan, type PlanFile } from '../../input/read-plan'
import { timesIn } from '@shared/model/time'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { readUserFile } from '../../system/files'
import { printable, t } from './terminal'

export function readCaseFile(path: string): Case {
  return readCase(path, readUserFile(path, LIMITS.jsonBytes), (warning) => console.error(printable(t(warning))))
}

export function readPlanFile(path: string): PlanFile {
  return readPlan(path, readUserFile(path, LIMITS.jsonBytes))
}

/** The case with the time of `--now`, if that was given. */
export function withNow(theCase: Case, now: string | undefined): Case {
  if (now === undefined) return theCase
  const { schedule } = theCase
  if (!schedule || !byClock(theCase)) throw refusal('input.at', { place: '--now', cause: message('model.needsClock') })
  if (timesIn(schedule.timeZone).isSkipped(now)) {
    const cause = message('model.skippedTime', { time: now, zone: schedule.timeZone })
    throw refusal('input.at', { place: '--now', cause })
  }
  return { ...theCase, schedule: { ...schedule, now } }
}
