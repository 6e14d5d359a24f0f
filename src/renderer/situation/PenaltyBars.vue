<script setup lang="ts">
import { computed } from 'vue'

// A sketch for a table row, whose other cells give the numbers.
const { curve, highest } = defineProps<{ curve: readonly number[]; highest: number }>()

const outline = computed(() => {
  const steps = curve.map((value, day) => `V${1 - value / (highest || 1)}H${day + 1}`)
  return `M0 1${steps.join('')}V1Z`
})
</script>

<template>
  <svg :viewBox="`0 0 ${curve.length} 1`" preserveAspectRatio="none" aria-hidden="true"><path :d="outline" /></svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: 24px;
  fill: var(--accent);
  vertical-align: middle;
}
</style>
