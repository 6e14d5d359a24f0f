<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, reactive, ref, watch } from 'vue'
import type { PlaceReports, ReportSheet } from '@shared/api/forecast'
import { outbreakSites, placeKey } from './placing'
import { illOf, totalsOf } from '@shared/model/outbreak/reports'
import type { Case, Site } from '@shared/model/case'
import { isDay } from '@shared/text/day'
import { formatDay } from '@shared/text/dates'
import { nameOf } from '@shared/text/names'
import { searched } from '@shared/text/search'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import DataGrid from '../components/DataGrid.vue'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import { useSheetReading } from '../components/sheet-reading'
import SheetQuestion from '../components/SheetQuestion.vue'
import { locale, t } from '../i18n'
import DayField from '../roster/forms/DayField.vue'

// A sheet of a single place goes to `site`, whatever it calls that place.
const { theCase, site } = defineProps<{
  onSave: (places: PlaceReports[]) => unknown
  theCase: Pick<Case, 'scenarios'>
  site?: Site
}>()
const emit = defineEmits<{ close: [] }>()

const NEW_SITE = ''

const sheet = useSheetReading<ReportSheet>((input) => call('forecast.readReports', input))
const upTo = ref<string | null>(null)
const query = ref('')
/** For each place that is taken, the name of its site. */
const siteOf = reactive(new Map<string, string>())

const sites = outbreakSites(theCase)
const choices = computed(() => [
  { value: NEW_SITE, label: t('forecast.import.newSite') },
  ...[...sites.values()].map((each) => ({ value: nameOf(each), label: nameOf(each) }))
])

function suggestedSite({ name }: PlaceReports): string | undefined {
  const isAlone = sheet.result?.places.length === 1
  const found = sites.get(placeKey(name)) ?? (isAlone ? site : undefined)
  return found ? nameOf(found) : isAlone ? NEW_SITE : undefined
}

watch(
  () => sheet.result,
  (result) => {
    siteOf.clear()
    for (const place of result?.places ?? []) if (suggestedSite(place) !== undefined) take(place, true)
  }
)

function take(place: PlaceReports, isTaken: boolean): void {
  if (isTaken) siteOf.set(place.name, suggestedSite(place) ?? NEW_SITE)
  else siteOf.delete(place.name)
}

function paste(event: Event): void {
  const text = (event.target as HTMLTextAreaElement).value
  if (text.trim()) void sheet.open(new File([text], t('forecast.import.pasted')))
}

const places = computed(() =>
  (sheet.result?.places ?? [])
    .map((place) => ({ ...place, reports: place.reports.filter(({ date }) => !upTo.value || date <= upTo.value) }))
    .filter(({ reports }) => reports.length > 0)
)
const labelOf = ({ name }: PlaceReports): string => name || t('forecast.import.unnamed')
const taken = computed(() =>
  places.value
    .filter(({ name }) => siteOf.has(name))
    .map((place) => ({ ...place, name: siteOf.get(place.name) || labelOf(place) }))
)
const isReady = computed(() => taken.value.length > 0 && (upTo.value === null || isDay(upTo.value)))

const lastDate = ({ reports }: PlaceReports): string => reports[reports.length - 1].date
const columns = computed((): GridColumn<PlaceReports>[] => [
  { key: 'place', title: t('forecast.import.place'), value: labelOf, width: 160 },
  { title: t('forecast.import.reports'), value: ({ reports }) => reports.length, numeric: true, width: 80 },
  {
    title: t('forecast.lastReport'),
    value: lastDate,
    text: (place) => formatDay(lastDate(place), locale.value),
    width: 130
  },
  {
    title: t('forecast.illThen'),
    value: ({ reports }) => illOf(totalsOf(reports)[reports.length - 1]),
    numeric: true,
    width: 90
  },
  { key: 'site', title: t('forecast.import.site'), width: 190 }
])
</script>

<template>
  <FormDialog
    :title="t('forecast.import.title')"
    :width="780"
    :action="t('forecast.import.action', { count: taken.length })"
    :disabled="!isReady"
    @close="emit('close')"
    @submit="isReady && onSave(taken)"
  >
    <p class="muted">{{ t('forecast.import.help') }}</p>
    <div class="row">
      <NButton @click="sheet.choose">{{ t('forecast.import.choose') }}</NButton>
      <span class="grow ellipsis">{{ sheet.fileName }}</span>
    </div>
    <FormField
      v-if="!sheet.result || sheet.fileName === t('forecast.import.pasted')"
      :label="t('forecast.import.paste')"
    >
      <textarea class="control" rows="3" wrap="off" spellcheck="false" @input="paste" />
    </FormField>
    <SheetQuestion :question="sheet.question" :mistakes="sheet.mistakes" @answer="sheet.answer" />
    <template v-if="sheet.result">
      <NoticeBar v-if="sheet.result.notes.length" tone="warning">
        <p v-for="(cause, at) in sheet.result.notes" :key="at">{{ t('input.at', { place: sheet.fileName, cause }) }}</p>
      </NoticeBar>
      <div class="row fields">
        <FormField :label="t('forecast.import.upTo')"><DayField v-model="upTo" /></FormField>
        <FormField :label="t('common.search')"><input v-model="query" type="search" class="control" /></FormField>
      </div>
      <DataGrid
        :label="t('forecast.import.title')"
        :rows="searched(places, query, ({ name }) => [name])"
        :columns="columns"
        :row-key="({ name }) => name"
        :style="{ height: `${38 + 34 * Math.max(2, Math.min(8, places.length))}px` }"
      >
        <template #place="{ row }">
          <label class="choice"
            ><input type="checkbox" :checked="siteOf.has(row.name)" @change="take(row, !siteOf.has(row.name))" />{{
              labelOf(row)
            }}</label
          >
        </template>
        <template #site="{ row }">
          <ChoiceField
            v-if="siteOf.has(row.name)"
            class="site"
            :model-value="siteOf.get(row.name) ?? NEW_SITE"
            :options="choices"
            :aria-label="t('forecast.import.siteOf', { name: labelOf(row) })"
            @update:model-value="siteOf.set(row.name, $event)"
          />
        </template>
      </DataGrid>
    </template>
  </FormDialog>
</template>

<style scoped>
select.site {
  width: 100%;
  height: 28px;
}
</style>
