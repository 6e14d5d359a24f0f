import type { Settings } from '@shared/model/case'

export const PRESETS = {
  balanced: { penalty: 0.6, utility: 0.4 },
  fastest: { penalty: 1, utility: 0 }
} as const

export type Priority = keyof typeof PRESETS | 'own'

export function priorityOf({ penalty, utility }: Settings['weights']): Priority {
  const names = Object.keys(PRESETS) as (keyof typeof PRESETS)[]
  return names.find((name) => PRESETS[name].penalty === penalty && PRESETS[name].utility === utility) ?? 'own'
}
