<script setup lang="ts">
import { X } from '@lucide/vue'
import { NButton, NModal } from 'naive-ui'
import { t } from '../i18n'

// Shown for as long as it is rendered. Enter in a field, or a button with attr-type="submit", emits `submit`.
const { width = 480 } = defineProps<{ title: string; width?: number }>()
defineEmits<{ close: []; submit: [] }>()
</script>

<template>
  <NModal show :mask-closable="false" @update:show="$emit('close')">
    <div class="dialog card" role="dialog" aria-modal="true" :aria-label="title" :style="{ width: `${width}px` }">
      <form class="stack" novalidate @submit.prevent="$emit('submit')">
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
