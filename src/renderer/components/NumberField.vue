<script setup lang="ts">
import { ref, watch } from 'vue'

// An empty field is null, and text that is no number is NaN, so that validation can tell them apart.
const value = defineModel<number | null | undefined>({ required: true })

const numberOf = (typed: string): number | null => {
  const plain = typed.normalize('NFKC').trim()
  // 1,500 is a thousand and a half to some and one and a half to others, so it is not guessed.
  if (/^[1-9]\d{0,2},\d{3}$/.test(plain)) return NaN
  return plain === '' ? null : Number(plain.replace(',', '.'))
}

const text = ref('')
watch(
  value,
  (latest = null) => {
    if (!Object.is(numberOf(text.value), latest))
      text.value = latest === null || Number.isNaN(latest) ? '' : String(latest)
  },
  { immediate: true }
)

function onInput(event: Event): void {
  text.value = (event.target as HTMLInputElement).value
  value.value = numberOf(text.value)
}
</script>

<template>
  <input
    class="control"
    inputmode="decimal"
    autocomplete="off"
    size="9"
    :value="text"
    :aria-invalid="Number.isNaN(value) || undefined"
    @input="onInput"
  />
</template>
