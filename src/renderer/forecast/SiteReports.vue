<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import type { PlaceReports } from '@shared/api/forecast'
import { withoutReport, withReports } from './placing'
import { COUNTS } from '@shared/model/outbreak/reports'
import type { Report, Site } from '@shared/model/case'
import { formatDay } from '@shared/text/dates'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { locale, t } from '../i18n'
import { useEditor } from '../setup/editor'
import ImportReportsDialog from './ImportReportsDialog.vue'
import ReportDialog from './ReportDialog.vue'

// An outbreak site's reports on the Set-up screen.
const { site } = defineProps<{ site: Site }>()

const editor = useEditor()
const dialog = ref<'add' | 'import'>()
const newestFirst = computed(() => [...(site.outbreak?.reports ?? [])].sort((a, b) => (a.date < b.date ? 1 : -1)))
const dayText = ({ date }: Report): string => formatDay(date, locale.value)
const columns = computed((): GridColumn<Report>[] => [
  { title: t('common.date'), value: ({ date }) => date, text: dayText },
  ...COUNTS.map((count) => ({
    key: count,
    title: t(`forecast.count.${count}`),
    value: (report: Report) => report[count] ?? null,
    numeric: true,
    width: 120
  })),
  ...(editor.readOnly ? [] : [{ key: 'remove', title: t('common.remove'), width: 90 }])
])

function save(places: PlaceReports[]): void {
  editor.change(withReports(editor.case, editor.scenarioAt, places, editor.ids()))
  dialog.value = undefined
}
</script>

<template>
  <div class="row">
    <h2>{{ t('forecast.reports.title') }}</h2>
    <span class="grow small muted">{{ t('forecast.reports.hint') }}</span>
    <NButton size="small" :disabled="editor.readOnly" @click="dialog = 'add'">{{ t('forecast.reports.add') }}</NButton>
    <NButton size="small" :disabled="editor.readOnly" @click="dialog = 'import'">{{
      t('forecast.import.open')
    }}</NButton>
  </div>
  <DataGrid
    v-if="newestFirst.length"
    :label="t('forecast.reports.title')"
    :rows="newestFirst"
    :columns="columns"
    :row-key="({ date }) => date"
    :style="{ height: `${37 + 34 * Math.min(4, newestFirst.length)}px`, flex: 'none' }"
  >
    <template #remove="{ row }">
      <button
        type="button"
        class="link"
        :aria-label="t('forecast.reports.removeOn', { date: dayText(row) })"
        @click="editor.change(withoutReport(editor.case, site, row.date))"
      >
        {{ t('common.remove') }}
      </button>
    </template>
  </DataGrid>
  <ReportDialog v-if="dialog === 'add'" :site="site" @close="dialog = undefined" @save="save" />
  <ImportReportsDialog
    v-else-if="dialog"
    :the-case="editor.case"
    :site="site"
    @close="dialog = undefined"
    @save="save"
  />
</template>
