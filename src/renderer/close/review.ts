import { computed, shallowReactive, type ComputedRef, type ShallowRef } from 'vue'
import { MOST_LESSON_HOURS, type CloseRequest, type Review } from '@shared/api/tracking'
import { isDay } from '@shared/text/day'
import { hoursOf, withHours, type ReviewItem } from '@shared/tracking/review'

export interface Adjustment {
  included?: boolean
  day?: string
  /** NaN while the field holds no number. */
  hours?: number
}

type Mistake = 'hours' | 'day'

interface EditableReview {
  items: ComputedRef<ReviewItem[]>
  adjust(keys: readonly string[], adjustment: Adjustment): void
  approved(): CloseRequest['items']
}

export function mistakeIn(item: ReviewItem, today: string): Mistake | undefined {
  const { included, exclusion, day } = item
  const hours = hoursOf(item) ?? 0
  if (!included || exclusion) return undefined
  if (!(hours >= 0 && hours <= MOST_LESSON_HOURS)) return 'hours'
  return day === today || (day < today && isDay(day)) ? undefined : 'day'
}

/** By incident. They outlive the screen, since checking a doubt means looking at another one. */
const kept = shallowReactive(new Map<number, ReadonlyMap<string, Adjustment>>())

export function forgetAdjustments(incidentId: number): void {
  kept.delete(incidentId)
}

/** The proposed items with the officer's adjustments on top. */
export function editableReview(incidentId: number, review: ShallowRef<Review | undefined>): EditableReview {
  const items = computed(() => {
    const adjusted = kept.get(incidentId)
    return (review.value?.items ?? []).map((item) => {
      const adjustment = adjusted?.get(item.key)
      if (!adjustment) return item
      const { included = item.included, day = item.day, hours } = adjustment
      return { ...withHours(item, hours), included, day }
    })
  })
  return {
    items,
    adjust(keys, adjustment) {
      const next = new Map(kept.get(incidentId))
      for (const key of keys) next.set(key, { ...next.get(key), ...adjustment })
      kept.set(incidentId, next)
    },
    approved: () =>
      items.value
        .filter(({ included }) => included)
        .map((item) => ({ key: item.key, day: item.day, hours: hoursOf(item) }))
  }
}
