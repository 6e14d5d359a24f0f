import { computed, ref, type WritableComputedRef } from 'vue'

/** The position of a page's first entry. Set it to any position to turn to the page that holds it. */
export function usePage(count: () => number, size: number): WritableComputedRef<number> {
  const wanted = ref(0)
  return computed({
    get: () => size * Math.floor(Math.max(0, Math.min(wanted.value, count() - 1)) / size),
    set: (position) => (wanted.value = position)
  })
}
