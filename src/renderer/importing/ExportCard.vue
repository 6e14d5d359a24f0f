<script setup lang="ts">
import { NButton } from 'naive-ui'
import { ref } from 'vue'
import type { SheetFormat } from '@shared/api/importing'
import { isDay } from '@shared/text/day'
import { today } from '@shared/text/dates'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import FormField from '../components/FormField.vue'
import { announceSaved } from '../files'
import { t } from '../i18n'

const FORMATS = [
  { value: 'xlsx', label: 'Excel (XLSX)' },
  { value: 'csv', label: 'CSV' }
] as const

const asOf = ref(today())
const format = ref<SheetFormat>('xlsx')

async function save(what: 'roster' | 'history'): Promise<void> {
  announceSaved(
    await call('importing.export', { what, format: format.value, asOf: what === 'roster' ? asOf.value : today() })
  )
}
</script>

<template>
  <section class="card stack">
    <h2>{{ t('importing.screen.exportTitle') }}</h2>
    <p class="muted">{{ t('importing.screen.exportHint') }}</p>
    <div class="row fields">
      <FormField :label="t('importing.screen.rosterAsOf')"
        ><input v-model="asOf" type="date" class="control" :aria-invalid="!isDay(asOf)"
      /></FormField>
      <FormField :label="t('importing.screen.format')"><ChoiceField v-model="format" :options="FORMATS" /></FormField>
    </div>
    <div class="row">
      <NButton :disabled="!isDay(asOf)" @click="save('roster')">{{ t('importing.screen.export.roster') }}</NButton>
      <NButton @click="save('history')">{{ t('importing.screen.export.history') }}</NButton>
    </div>
  </section>
</template>
