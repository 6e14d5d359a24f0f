/** Every zone that this computer knows, and the chosen one, which may be an alias that the list leaves out. */
export function timeZoneOptions(chosen: string): { value: string; label: string }[] {
  const zones = new Set([...Intl.supportedValuesOf('timeZone'), 'UTC', chosen])
  return [...zones].sort().map((zone) => ({ value: zone, label: zone }))
}
