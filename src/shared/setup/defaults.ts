import type { Epidemic, Settings, Task } from '../model/case'
import type { Spread } from '../model/outbreak/forecast'
import { ordinaryTasks } from './tasks'

/** The paper's settings. */
export const DEFAULT_SETTINGS: Settings = {
  hoursPerDay: 8,
  maxResponseDays: 7,
  optimalPractices: 5,
  budget: null,
  weights: { penalty: 0.6, utility: 0.4 }
}

export const CLOCK_DEFAULTS = {
  /** For printing the orders and calling people out. */
  leadMinutes: 30,
  minimumStayHours: 2,
  restHours: 8,
  shiftHours: 12,
  noticeHours: 4
} as const

/** For a real incident: by the clock, relief alone, and a quarter of each task at each site. */
export const SAFE_SETTINGS: Settings = {
  ...DEFAULT_SETTINGS,
  timing: 'clock',
  weights: { penalty: 1, utility: 0 },
  minimumPerTask: 0.25,
  minimumStayHours: CLOCK_DEFAULTS.minimumStayHours
}

export const ROLES = ['manager', 'nurse', 'doctor', 'expert'] as const

/** The paper's rates. */
export const DEFAULT_SPREAD: Spread = {
  infectedTransmission: 0.1576,
  exposedTransmission: 0.787,
  infectedContacts: 10,
  exposedContacts: 0,
  incubationRate: 1 / 7,
  vaccinationRate: 0.5,
  recoveryRate: 1 / 14,
  deathRate: 0.03
}

/** The paper's figures. The roles go to the first four ordinary tasks, of which there must be at least one. */
export function defaultEpidemic(tasks: readonly Task[]): Epidemic {
  const own = ordinaryTasks(tasks)
  const [manager, nurse, doctor, expert] = ROLES.map((_, at) => own[Math.min(at, own.length - 1)].id)
  return {
    ...DEFAULT_SPREAD,
    demandDay: 3,
    severeShare: 0.199,
    staffPerSevere: 4,
    staffPerMild: 1,
    quarantinedPerManager: 10,
    nursesPerDoctor: 2.5,
    doctorsPerExpert: 6,
    roles: { manager, nurse, doctor, expert },
    penaltyWeights: { infected: 0.5, dead: 0.3, exposed: 0.2 },
    penaltyDays: 4
  }
}
