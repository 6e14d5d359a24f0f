<script setup lang="ts">
import { ref } from 'vue'
import { LIMITS } from '@shared/limits'
import { t } from '../i18n'
import FormDialog from './FormDialog.vue'
import FormField from './FormField.vue'

const { name, onRename } = defineProps<{
  title: string
  label: string
  name: string
  onRename: (name: string) => unknown
}>()
const emit = defineEmits<{ close: [] }>()
const typed = ref(name)

async function submit(): Promise<void> {
  if (typed.value.trim()) await onRename(typed.value)
}
</script>

<template>
  <FormDialog
    :title="title"
    :action="t('common.rename')"
    :disabled="!typed.trim()"
    @close="emit('close')"
    @submit="submit"
  >
    <FormField :label="label">
      <input v-model="typed" class="control" :maxlength="LIMITS.textLength" />
    </FormField>
  </FormDialog>
</template>
