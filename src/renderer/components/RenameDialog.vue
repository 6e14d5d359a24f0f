<script setup lang="ts">
import { ref } from 'vue'
import { LIMITS } from '@shared/limits'
import { t } from '../i18n'
import FormDialog from './FormDialog.vue'
import FormField from './FormField.vue'

const { name } = defineProps<{ title: string; label: string; name: string }>()
const emit = defineEmits<{ close: []; rename: [name: string] }>()
const typed = ref(name)

function submit(): void {
  if (typed.value.trim()) emit('rename', typed.value)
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
