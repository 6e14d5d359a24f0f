<script setup lang="ts">
import { NButton } from 'naive-ui'
import AppDialog from '../../components/AppDialog.vue'
import { t } from '../../i18n'

defineProps<{ title: string; width?: number; action?: string }>()
defineEmits<{ close: []; submit: [] }>()
</script>

<template>
  <AppDialog :title="title" :width="width" @close="$emit('close')" @submit="$emit('submit')">
    <slot />
    <template #actions>
      <NButton @click="$emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" attr-type="submit">{{ action ?? t('common.save') }}</NButton>
    </template>
  </AppDialog>
</template>
