<script setup lang="ts">
import { Undo2 } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { onMounted, onUnmounted, useTemplateRef } from 'vue'
import { t } from '../i18n'

// `last` says what would be undone. Ctrl+Z presses the button, except in a text field or a dialog.
defineProps<{ last?: string }>()
const button = useTemplateRef<{ $el: HTMLButtonElement }>('button')

const OWN_UNDO = 'textarea, input:not([type=checkbox], [type=radio])'

function onKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey || event.key.toLowerCase() !== 'z') return
  if (document.activeElement?.matches(OWN_UNDO) || document.querySelector('[role=dialog]')) return
  event.preventDefault()
  button.value?.$el.click()
}
onMounted(() => window.addEventListener('keydown', onKey))
onUnmounted(() => window.removeEventListener('keydown', onKey))
</script>

<template>
  <NButton ref="button" :disabled="!last" :title="last" aria-keyshortcuts="Control+Z">
    <template #icon><Undo2 :size="16" /></template>{{ t('common.undo') }}
  </NButton>
</template>
