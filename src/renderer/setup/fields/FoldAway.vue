<script setup lang="ts">
import { watchEffect } from 'vue'
import type { Path } from '@shared/input/mistakes'
import { useEditor } from '../editor'

// Fields that have safe defaults. A mistake under one of the `paths` unfolds them, and they stay as they were left.
const { title, paths } = defineProps<{ title: string; paths: Path[] }>()

const editor = useEditor()
const { unfolded } = editor.view
watchEffect(() => {
  if (paths.some((path) => editor.mistakesUnder(path).length)) unfolded.add(title)
})

function toggle(): void {
  if (!unfolded.delete(title)) unfolded.add(title)
}
</script>

<template>
  <details :open="unfolded.has(title)">
    <summary @click.prevent="toggle">{{ title }}</summary>
    <div v-if="unfolded.has(title)" class="stack snug"><slot /></div>
  </details>
</template>

<style scoped>
summary {
  width: fit-content;
  color: var(--accent);
}
.stack {
  margin-top: 6px;
}
</style>
