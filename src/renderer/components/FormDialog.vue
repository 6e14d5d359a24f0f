<script setup lang="ts">
import { NButton } from 'naive-ui'
import AppDialog from './AppDialog.vue'
import { t } from '../i18n'

// The slot `actions` holds any buttons that come before Cancel.
defineProps<{ title: string; width?: number; action?: string; disabled?: boolean; onSubmit?: () => unknown }>()
defineEmits<{ close: [] }>()
</script>

<template>
  <AppDialog :title="title" :width="width" @close="$emit('close')" @submit="onSubmit?.()">
    <slot />
    <template #actions>
      <slot name="actions" />
      <NButton @click="$emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" attr-type="submit" :disabled="disabled">{{ action ?? t('common.save') }}</NButton>
    </template>
  </AppDialog>
</template>
