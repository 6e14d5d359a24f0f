import { computed, ref, type ComputedRef, type WritableComputedRef } from 'vue'

export interface Choice {
  value: string | null
  label: string
}

/** What a drop-down has chosen. It falls back to the first choice when another plan does not offer it. */
export function useChoice(choices: ComputedRef<Choice[]>): WritableComputedRef<string | null> {
  const chosen = ref<string | null>(null)
  return computed({
    get: () => (choices.value.find(({ value }) => value === chosen.value) ?? choices.value.at(0))?.value ?? null,
    set: (value) => (chosen.value = value)
  })
}

export function choicesOf(all: string, things: Iterable<{ id: string; name: string }>): Choice[] {
  return [{ value: null, label: all }, ...[...things].map(({ id, name }) => ({ value: id, label: name || id }))]
}
