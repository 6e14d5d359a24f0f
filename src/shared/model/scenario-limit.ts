import { LIMITS } from '../limits'
import { message, type Message } from '../text/message'
import type { Setup } from './case'
import { byClock, spansOf } from './periods'
import { timesIn } from './time'

/**
 * How many scenarios have ended; none under day timing. `present` is the computer's time, which only a live incident
 * in the app goes by. Otherwise `schedule.now` counts.
 */
export function endedScenarios(setup: Setup, present?: number): number {
  const { schedule } = setup
  if (!schedule || !byClock(setup)) return 0
  const named = timesIn(schedule.timeZone).momentOf(schedule.now ?? schedule.start)
  const now = schedule.leadMinutes === undefined ? named : (present ?? named)
  return spansOf({ ...setup, schedule }).filter(({ endsAt }) => endsAt <= now).length
}

const openScenarios = (setup: Setup, present?: number): number =>
  setup.scenarios.length - endedScenarios(setup, present)

/** Why the case has too many scenarios that are still to be planned, if it has. */
export function tooManyScenarios(setup: Setup, present?: number): Message | undefined {
  const limit = LIMITS.openScenarios
  const count = setup.scenarios.length > limit ? openScenarios(setup, present) : 0
  if (count <= limit) return undefined
  return byClock(setup)
    ? message('model.tooManyOpenScenarios', { count, limit })
    : message('model.tooManyDayScenarios', { limit })
}

/** Why no further scenario can be added, if none can. */
export function noRoomForScenario(setup: Setup, present: number): Message | undefined {
  const { length } = setup.scenarios
  if (length >= LIMITS.scenarios) return message('model.noRoom.inAll', { limit: LIMITS.scenarios })
  const limit = LIMITS.openScenarios
  if (length < limit || openScenarios(setup, present) < limit) return undefined
  return message(byClock(setup) ? 'model.noRoom.open' : 'model.noRoom.byDays', { limit })
}
