<script setup lang="ts">
import { NButton } from 'naive-ui'
import { ref } from 'vue'
import type { IncidentSummary } from '@shared/api/incidents'
import { LIMITS } from '@shared/limits'
import { call } from '../api'
import AppDialog from '../components/AppDialog.vue'
import FormField from '../components/FormField.vue'
import { t } from '../i18n'

const { incident } = defineProps<{ incident: IncidentSummary }>()
const emit = defineEmits<{ close: []; renamed: [] }>()
const name = ref(incident.name)

async function rename(): Promise<void> {
  if (!name.value.trim()) return
  await call('incidents.rename', { incidentId: incident.id, name: name.value })
  emit('renamed')
}
</script>

<template>
  <AppDialog :title="t('incidents.renameTitle')" @close="emit('close')" @submit="rename">
    <FormField :label="t('incidents.name')">
      <input v-model="name" class="control" :maxlength="LIMITS.textLength" />
    </FormField>
    <template #actions>
      <NButton @click="emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" attr-type="submit" :disabled="!name.trim()">{{ t('common.rename') }}</NButton>
    </template>
  </AppDialog>
</template>
