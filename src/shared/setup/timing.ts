import type { Case, Schedule, Setup } from '../model/case'
import { formatOf } from '../model/case-format'
import { CLOCK_DEFAULTS } from './defaults'
import { without } from './paths'
import { ordinaryTasks } from './tasks'
import { tidy } from './tidy'

type Scheduled = Case & { schedule: Schedule }

/** A case ignores the fields of later formats, so one that is given such a field must change its format. */
export function withNeededFormat<S extends Setup>(setup: S): S {
  return formatOf(setup) > setup.format ? { ...setup, format: formatOf(setup) } : setup
}

/** The priority, the minimums and the scenarios' starts stay as they are. */
export function withClockTiming<C extends Scheduled>(theCase: C): C {
  const { leadMinutes, minimumStayHours, restHours } = CLOCK_DEFAULTS
  return withNeededFormat({
    ...theCase,
    schedule: { ...theCase.schedule, leadMinutes },
    settings: { ...theCase.settings, timing: 'clock', minimumStayHours },
    scenarios: theCase.scenarios.map((scenario) => ({ ...scenario, restHours }))
  })
}

/** Takes out every field that needs the clock, and the crew tasks with their posts. */
export function withDayTiming<C extends Scheduled>(theCase: C): C {
  const tasks = ordinaryTasks(theCase.tasks)
  const byDays = {
    ...without(theCase, 'crews', 'underway'),
    format: theCase.format === 3 ? 2 : theCase.format,
    tasks,
    schedule: without(theCase.schedule, 'now', 'leadMinutes'),
    settings: without(theCase.settings, 'timing', 'waveHours', 'minimumStayHours'),
    scenarios: theCase.scenarios.map((scenario) =>
      without(scenario, 'end', 'noticeHours', 'restHours', 'weight', 'shiftChange')
    ),
    rescuers: theCase.rescuers.map((person) =>
      without(person, 'crew', 'availableFrom', 'away', 'maxHours', 'qualifiedUntil')
    )
  }
  return tasks.length < theCase.tasks.length ? tidy(byDays) : byDays
}
