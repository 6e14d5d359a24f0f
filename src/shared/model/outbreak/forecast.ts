import { LIMITS } from '../../limits'
import type { Epidemic, Outbreak } from '../case'

/** The epidemic settings that the forecast uses. */
export type Spread = Pick<
  Epidemic,
  | `${'infected' | 'exposed'}${'Transmission' | 'Contacts'}`
  | `${'incubation' | 'vaccination' | 'recovery' | 'death'}Rate`
>

export interface ForecastDay {
  dead: number
  infected: number
  exposed: number
}

/** The SEVIR forecast in whole people, from day 0 (the starting state) to `lastDay`. */
export function forecast(outbreak: Outbreak, epidemic: Spread, lastDay: number): ForecastDay[] {
  const { population = LIMITS.magnitude } = outbreak
  let { dead, infected = 0, exposed = 0 } = outbreak
  let susceptible = Math.max(0, population - dead - infected - exposed)
  const days: ForecastDay[] = []
  for (let day = 0; day <= lastDay; day++) {
    days.push({ dead: Math.round(dead), infected: Math.round(infected), exposed: Math.round(exposed) })
    const contagion =
      epidemic.infectedTransmission * epidemic.infectedContacts * infected +
      epidemic.exposedTransmission * epidemic.exposedContacts * exposed
    const newlyExposed = Math.min(susceptible, (contagion * susceptible) / population)
    const vaccinated = Math.min(susceptible - newlyExposed, epidemic.vaccinationRate * susceptible)
    const newlyInfected = epidemic.incubationRate * exposed
    susceptible = susceptible - newlyExposed - vaccinated
    exposed = exposed + newlyExposed - newlyInfected
    dead += epidemic.deathRate * infected
    infected = infected + newlyInfected - (epidemic.recoveryRate + epidemic.deathRate) * infected
  }
  return days
}
