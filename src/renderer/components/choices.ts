import { computed, ref, type ComputedRef, type WritableComputedRef } from 'vue'
import { nameOf, type Named } from '@shared/text/names'

export interface Choice {
  /** Null for no filter. */
  value: string | null
  label: string
}

export function optionsOf(things: Iterable<Named>): { value: string; label: string }[] {
  return [...things].map((thing) => ({ value: thing.id, label: nameOf(thing) }))
}

/** The same after a first choice, labelled `all`, that picks none of them. */
export function choicesOf(all: string, things: Iterable<Named> = []): Choice[] {
  return [{ value: null, label: all }, ...optionsOf(things)]
}

/** What a drop-down has chosen. It falls back to the first choice when another plan does not offer it. */
export function useChoice(choices: ComputedRef<Choice[]>): WritableComputedRef<string | null> {
  const chosen = ref<string | null>(null)
  return computed({
    get: () => (choices.value.find(({ value }) => value === chosen.value) ?? choices.value.at(0))?.value ?? null,
    set: (value) => (chosen.value = value)
  })
}
