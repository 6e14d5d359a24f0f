<script setup lang="ts">
import { computed } from 'vue'
import { outcomeOf, type ChangeLine, type ImportChanges, type ImportPreview } from '@shared/api/importing'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'

const DETAILS_PIXELS = { least: 380, perLetter: 7.5 }

const props = defineProps<{ preview: ImportPreview; changes: ImportChanges }>()

const detailsOf = ({ details }: ChangeLine): string => details.map((detail) => t(detail)).join('; ')
// Wide enough for the longest, so that the grid scrolls sideways and hides nothing that will be saved.
const detailsWidth = computed(() => {
  const lengths = props.changes.lines.map((line) => detailsOf(line).replace(/\P{ASCII}/gu, 'ww').length)
  return Math.max(DETAILS_PIXELS.least, DETAILS_PIXELS.perLetter * Math.max(...lengths))
})
const columns = computed<GridColumn<ChangeLine>[]>(() => [
  {
    title: t('importing.screen.row'),
    value: ({ row }) => row,
    text: ({ row }) => String(row),
    numeric: true,
    width: 64
  },
  { title: t('common.id'), value: ({ id }) => id, width: 80 },
  { title: t('common.name'), value: ({ name }) => name, width: 130 },
  { title: t('importing.screen.action'), value: ({ action }) => t(`importing.action.${action}`), width: 104 },
  {
    key: 'details',
    title: t('importing.screen.details'),
    text: detailsOf,
    width: detailsWidth.value
  }
])
</script>

<template>
  <DataGrid
    v-if="changes.changedRows"
    class="grow"
    :label="t('importing.screen.changes')"
    :rows="changes.lines"
    :columns="columns"
  >
    <!-- A column with a slot keeps the width that it asks for. -->
    <template #details="{ row }">{{ detailsOf(row) }}</template>
  </DataGrid>
  <NoticeBar v-else tone="good">{{ t(`importing.outcome.${outcomeOf(preview.columns, changes)}`) }}</NoticeBar>
  <p v-if="changes.changedRows > changes.lines.length" class="small muted">
    {{ t('importing.screen.firstLines', { shown: changes.lines.length, count: changes.changedRows }) }}
  </p>
</template>
