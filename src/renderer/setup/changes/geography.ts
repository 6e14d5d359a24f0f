import type { Location } from '@shared/model/case'

const EARTH_KILOMETRES = 6371

const radians = (degrees: number): number => (degrees * Math.PI) / 180

/** Along the great circle. */
export function kilometresBetween(from: Location, to: Location): number {
  const north = Math.sin(radians(to.latitude - from.latitude) / 2)
  const east = Math.sin(radians(to.longitude - from.longitude) / 2)
  const haversine = north ** 2 + Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude)) * east ** 2
  return 2 * EARTH_KILOMETRES * Math.asin(Math.min(1, Math.sqrt(haversine)))
}

/** Rounded up to a tenth of an hour, so that an estimate never looks exact or comes too early. */
export function estimatedHours(from: Location, to: Location, kilometresPerHour: number): number {
  return Math.max(0, Math.ceil((kilometresBetween(from, to) / kilometresPerHour) * 10 - 1e-9) / 10)
}

/** Kilometres east and north of the first location, on a flat sheet. It holds across the date line. */
export function flatten(locations: readonly Location[]): [number, number][] {
  if (locations.length === 0) return []
  const [first] = locations
  const middle = locations.reduce((sum, { latitude }) => sum + latitude, 0) / locations.length
  return locations.map(({ latitude, longitude }) => [
    EARTH_KILOMETRES * Math.cos(radians(middle)) * radians(((longitude - first.longitude + 540) % 360) - 180),
    EARTH_KILOMETRES * radians(latitude - first.latitude)
  ])
}
