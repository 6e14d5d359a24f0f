<script setup lang="ts">
import { X } from '@lucide/vue'
import { NButton, NModal } from 'naive-ui'
import { t } from '../i18n'
import { oneAtATime } from './one-at-a-time'

// Shown for as long as it is rendered. Enter in a field, or a button with attr-type="submit", calls `@submit`.
// That is a prop and not an event, so that the dialog can wait for its promise and ignore a second Enter meanwhile.
const { width = 480, onSubmit } = defineProps<{ title: string; width?: number; onSubmit?: () => unknown }>()
defineEmits<{ close: [] }>()
const submit = oneAtATime(() => onSubmit?.())
</script>

<template>
  <NModal show :mask-closable="false" @update:show="$emit('close')">
    <div class="dialog card" role="dialog" aria-modal="true" :aria-label="title" :style="{ width: `${width}px` }">
      <form class="stack" novalidate @submit.prevent="submit">
        <h2>{{ title }}</h2>
        <div class="content stack"><slot /></div>
        <div v-if="$slots.actions" class="row actions"><slot name="actions" /></div>
      </form>
      <NButton class="dismiss" quaternary size="small" :aria-label="t('shell.dismiss')" @click="$emit('close')"
        ><X :size="16"
      /></NButton>
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  position: relative;
  max-width: calc(100vw - 48px);
  padding: 18px 20px;
  color: var(--text);
}
h2 {
  padding-right: 32px;
  font-size: 17px;
}
.content {
  position: relative;
  max-height: calc(100vh - 190px);
  margin: -4px;
  padding: 4px;
  overflow: auto;
}
.content > :deep(*) {
  flex-shrink: 0;
}
.actions {
  justify-content: flex-end;
}
.dismiss {
  position: absolute;
  top: 14px;
  right: 12px;
}
</style>
