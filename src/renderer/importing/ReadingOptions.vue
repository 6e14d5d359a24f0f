<script setup lang="ts">
import { computed } from 'vue'
import { DATE_ORDERS, DECIMAL_MARKS, ENCODINGS, SHEET_KINDS, type ImportPreview } from '@shared/api/importing'
import { isDay } from '@shared/text/day'
import ChoiceField from '../components/ChoiceField.vue'
import FormField from '../components/FormField.vue'
import { t } from '../i18n'
import { useImport } from './store'

const props = defineProps<{ preview: ImportPreview }>()
const importing = useImport()

const settings = computed(() => {
  const { sheets, sheet, encoding, columns, kind } = props.preview
  const plain = (value: string): { value: string; label: string } => ({ value, label: value })
  const all = [
    {
      key: 'kind',
      shown: columns.length,
      found: kind && t(`importing.kind.${kind}`),
      choices: SHEET_KINDS.map((value) => ({ value, label: t(`importing.kind.${value}`) }))
    },
    { key: 'sheet', shown: sheets.length > 1, found: sheet, choices: sheets.map(plain) },
    { key: 'encoding', shown: encoding, found: encoding, choices: ENCODINGS.map(plain) },
    {
      key: 'dateOrder',
      shown:
        importing.options.dateOrder ||
        columns.some(({ use }) => use && /^(date|.*On|away.*|certificate:.*)$/.test(use)),
      choices: DATE_ORDERS.map((value) => ({ value, label: t(`importing.order.${value}`) }))
    },
    {
      key: 'decimal',
      shown: importing.options.decimal,
      choices: DECIMAL_MARKS.map((value) => ({ value, label: t(`importing.screen.decimal.${value}`) }))
    }
  ] as const
  return all
    .filter(({ shown }) => shown)
    .map(({ key, choices, ...setting }) => {
      const found = 'found' in setting && !importing.options[key] && setting.found
      const automatic = { value: null, label: t('importing.screen.automatic') + (found ? ` (${found})` : '') }
      return { key, options: [automatic, ...choices] as { value: string | number | null; label: string }[] }
    })
})

const typed = (event: Event): string => (event.target as HTMLInputElement).value

async function setDay(asOf: string): Promise<void> {
  if (isDay(asOf)) await importing.set({ asOf })
}

function setHeaderRow(text: string): Promise<void> {
  return importing.set({ headerRow: /^[1-9]\d{0,6}$/.test(text) ? Number(text) : undefined })
}
</script>

<template>
  <div v-if="settings.length" class="row fields" role="group" :aria-label="t('importing.screen.settings')">
    <FormField v-if="preview.kind === 'roster' || preview.kind === 'skills'" :label="t('importing.screen.levelsAsOf')">
      <input
        type="date"
        class="control"
        :value="importing.options.asOf"
        @change="setDay(typed($event))"
        @blur="$forceUpdate()"
      />
    </FormField>
    <FormField v-for="{ key, options } in settings" :key="key" :label="t(`importing.screen.setting.${key}`)">
      <ChoiceField
        :model-value="importing.options[key] ?? null"
        :options="options"
        @update:model-value="importing.set({ [key]: $event ?? undefined })"
      />
    </FormField>
    <FormField v-if="preview.headerRow || importing.options.headerRow" :label="t('importing.screen.headerRow')">
      <input
        type="number"
        min="1"
        class="control narrow"
        :value="importing.options.headerRow ?? preview.headerRow"
        @change="setHeaderRow(typed($event))"
      />
    </FormField>
  </div>
</template>

<style scoped>
.narrow {
  width: 90px;
}
</style>
