<script setup lang="ts">
import { ref } from 'vue'
import { refusal } from '@shared/refusal'
import { t } from '../i18n'
import { openFile } from './actions'

const hovering = ref(false)
const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false

window.addEventListener('dragover', (event) => {
  if (!holdsFiles(event)) return
  event.preventDefault()
  hovering.value = true
})
window.addEventListener('dragleave', ({ relatedTarget }) => {
  if (relatedTarget === null) hovering.value = false
})
window.addEventListener('drop', async (event) => {
  hovering.value = false
  if (!holdsFiles(event) || event.defaultPrevented) return
  event.preventDefault()
  const files = [...(event.dataTransfer?.files ?? [])]
  if (files.length !== 1) throw refusal('shell.dropOne')
  await openFile(files[0])
})
</script>

<template>
  <div v-if="hovering" class="drop">{{ t('shell.drop') }}</div>
</template>

<style scoped>
.drop {
  position: fixed;
  inset: 12px;
  z-index: 4000;
  display: grid;
  place-items: center;
  border: 3px dashed var(--accent);
  border-radius: 12px;
  background: var(--accent-tint);
  font-size: 18px;
  opacity: 0.95;
  pointer-events: none;
}
</style>
