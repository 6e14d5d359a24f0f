<script setup lang="ts">
import { computed } from 'vue'
import { FIELDS, type ImportPreview } from '@shared/api/importing'
import ChoiceField from '../components/ChoiceField.vue'
import { t } from '../i18n'
import { useImport } from './store'

const MOST_COLUMNS = 200

const props = defineProps<{ preview: ImportPreview }>()
const importing = useImport()

const uses = computed(() => [
  { value: 'ignore', label: t('importing.screen.notUsed') },
  ...FIELDS.map((value) => ({ value, label: t(`importing.field.${value}`) })),
  ...props.preview.skills.map(({ id, name }) => ({
    value: `level:${id}`,
    label: t('importing.screen.levelIn', { skill: `${id} ${name}` })
  }))
])
const columns = computed(() => props.preview.columns.filter(({ use }, at) => use || at < MOST_COLUMNS))
</script>

<template>
  <section class="card">
    <h2 id="import-columns">{{ t('importing.screen.columns') }}</h2>
    <table class="table" aria-labelledby="import-columns">
      <thead>
        <tr>
          <th scope="col">{{ t('importing.screen.column') }}</th>
          <th scope="col">{{ t('importing.screen.readAs') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ index, letters, heading, sample, use } in columns" :key="index">
          <th scope="row">
            <div class="ellipsis" :title="heading">
              <span class="muted">{{ letters }}</span> {{ heading }}
            </div>
            <div class="ellipsis small muted" :title="sample">{{ sample }}</div>
          </th>
          <td>
            <ChoiceField
              :class="{ warning: !use }"
              :aria-label="t('importing.screen.readColumnAs', { column: `${letters} ${heading}` })"
              :model-value="use ?? 'ignore'"
              :options="uses"
              @update:model-value="importing.useColumnAs(index, $event)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
section {
  flex: none;
  width: 340px;
  overflow-y: auto;
}
table {
  table-layout: fixed;
}
.table th,
.table td {
  padding: 3px 4px 3px 0;
}
select {
  width: 100%;
}
select.warning {
  color: var(--warning);
}
</style>
