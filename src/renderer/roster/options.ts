import type { Named } from '@shared/roster/catalogue'

export function optionsOf(items: readonly Named[]): { value: string; label: string }[] {
  return items.map(({ id, name }) => ({ value: id, label: name }))
}
