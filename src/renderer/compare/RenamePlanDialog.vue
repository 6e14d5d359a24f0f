<script setup lang="ts">
import { NButton } from 'naive-ui'
import { ref } from 'vue'
import type { PlanSummary } from '@shared/api/plans'
import { LIMITS } from '@shared/limits'
import { call } from '../api'
import AppDialog from '../components/AppDialog.vue'
import FormField from '../components/FormField.vue'
import { t } from '../i18n'
import { usePlans } from '../plan/store'

const { plan } = defineProps<{ plan: PlanSummary }>()
const emit = defineEmits<{ close: [] }>()
const plans = usePlans()
const name = ref(plan.name)

async function rename(): Promise<void> {
  if (!name.value.trim()) return
  await call('plans.rename', { planId: plan.id, name: name.value })
  await plans.refresh()
  emit('close')
}
</script>

<template>
  <AppDialog :title="t('compare.saved.renameTitle')" @close="emit('close')" @submit="rename">
    <FormField :label="t('compare.saved.name')">
      <input v-model="name" class="control" :maxlength="LIMITS.textLength" />
    </FormField>
    <template #actions>
      <NButton @click="emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" attr-type="submit" :disabled="!name.trim()">{{ t('common.rename') }}</NButton>
    </template>
  </AppDialog>
</template>
