import { siteForecast } from './outbreak/site-forecast'
import { own } from '../records'
import { formatNumber } from '../text/format'
import type { Epidemic, ForecastLevel, Penalty, Setup, Site } from './case'
import type { ForecastDay } from './outbreak/forecast'

export interface Needs {
  /** Posts by task id. */
  demand: Record<string, number>
  penalty: Penalty
}

/** Absorbs binary rounding, so that 0.1 × 30 counts as 3 and 0.3 / 0.1 as 3. */
export const ROUNDING = 1e-9

function roundHalfUp(value: number): number {
  return Math.floor(value + 0.5 + ROUNDING)
}

function outbreakDemand({ dead, infected, exposed }: ForecastDay, epidemic: Epidemic): Needs['demand'] {
  const { severeShare, doctorsPerExpert, roles } = epidemic
  const staffPerPatient = (1 - severeShare) * epidemic.staffPerMild + severeShare * epidemic.staffPerSevere
  const medical = roundHalfUp((dead + infected) * staffPerPatient)
  const share = medical / (1 + doctorsPerExpert * (1 + epidemic.nursesPerDoctor))
  const experts = roundHalfUp(share)
  // Two roundings up could otherwise leave a negative number of nurses.
  const doctors = Math.min(
    medical - experts,
    roundHalfUp(doctorsPerExpert * (experts > 0 ? Math.min(experts, share) : share))
  )
  const posts: [string, number][] = [
    [roles.manager, roundHalfUp(exposed / epidemic.quarantinedPerManager)],
    [roles.nurse, medical - experts - doctors],
    [roles.doctor, doctors],
    [roles.expert, experts]
  ]
  const demand: Needs['demand'] = {}
  for (const [task, count] of posts) demand[task] = (own(demand, task) ?? 0) + count
  return demand
}

function outbreakPenalty(days: ForecastDay[], epidemic: Epidemic, maxResponseDays: number): Penalty {
  const weights = epidemic.penaltyWeights
  let highest = 0
  const curve = days.slice(0, maxResponseDays + 1).map(({ dead, infected, exposed }) => {
    highest = Math.max(highest, weights.dead * dead + weights.infected * infected + weights.exposed * exposed)
    return highest
  })
  return { byDay: curve.slice(0, epidemic.penaltyDays), vacancy: curve[maxResponseDays] }
}

export function siteNeeds(
  { epidemic, settings }: Pick<Setup, 'epidemic' | 'settings'>,
  site: Site,
  level: ForecastLevel | undefined = epidemic?.staffFor
): Needs {
  if (!site.outbreak || !epidemic) {
    return { demand: site.demand ?? {}, penalty: site.penalty ?? { byDay: [], vacancy: 0 } }
  }
  const days = siteForecast(site.outbreak, epidemic, Math.max(epidemic.demandDay, settings.maxResponseDays), level)
  return {
    demand: outbreakDemand(days[epidemic.demandDay], epidemic),
    penalty: outbreakPenalty(days, epidemic, settings.maxResponseDays)
  }
}

export function responseDay(responseHours: number, hoursPerDay: number): number {
  return Math.floor(responseHours / hoursPerDay + ROUNDING)
}

export function penaltyOn(day: number, penalty: Penalty): number {
  return penalty.byDay[day] ?? penalty.vacancy
}

/** Rule 9: so many of these posts must be filled. */
export function minimumPeople(posts: number, share = 0): number {
  return Math.max(0, Math.ceil(share * posts - ROUNDING))
}

/** Rule 5. Sums taken in another order differ in their last digits, which must not break the budget. */
export function spendingLimit(budget: number): number {
  return budget * (1 + 1e-12) + 1e-12
}

/** A cost and the budget that it exceeds, with enough decimals to show that they differ. */
export function overspending(cost: number, budget: number): { cost: string; budget: string } {
  const decimals = cost - budget < 0.01 ? 12 : 2
  return { cost: formatNumber(cost, decimals), budget: formatNumber(budget, decimals) }
}
