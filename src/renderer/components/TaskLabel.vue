<script setup lang="ts">
import { seriesColour } from '../charts/palette'

// `index` is the task's position in its case or catalogue.
defineProps<{ name: string; index: number }>()
</script>

<template>
  <span><i :style="{ background: seriesColour(index) }" />{{ name }}</span>
</template>

<style scoped>
i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 6px;
  border-radius: 2px;
}
</style>
