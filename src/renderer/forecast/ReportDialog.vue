<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { PlaceReports } from '@shared/api/forecast'
import { COUNTS, dateOf, totalsOf, type Count } from '@shared/model/outbreak/reports'
import { reportSchema, type Site } from '@shared/model/case'
import { formatDay, today } from '@shared/text/dates'
import { nameOf } from '@shared/text/names'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import NoticeBar from '../components/NoticeBar.vue'
import NumberField from '../components/NumberField.vue'
import { locale, t } from '../i18n'
import DayField from '../roster/forms/DayField.vue'

const { site } = defineProps<{ onSave: (places: PlaceReports[]) => unknown; site: Site }>()
const emit = defineEmits<{ close: [] }>()

const totals = totalsOf(site.outbreak?.reports ?? [])
const last = totals.at(-1)
const date = ref<string | null>(last && dateOf(last.day) < today() ? dateOf(last.day + 1) : today())
const counts = reactive<Partial<Record<Count, number | null>>>({})

const typed = (count: Count): number | undefined => counts[count] ?? undefined
const report = computed(
  () =>
    reportSchema.safeParse({
      date: date.value,
      confirmed: typed('confirmed'),
      recovered: typed('recovered'),
      dead: typed('dead')
    }).data
)
const isWrong = (count: Count): boolean => !reportSchema.shape.dead.safeParse(typed(count)).success
const before = computed(() => totals.findLast(({ day }) => dateOf(day) < (date.value ?? '')))

const warnings = computed(() => {
  const earlier = before.value
  const falls = earlier && COUNTS.some((count) => (typed(count) ?? Infinity) < earlier[count])
  return [
    ...(totals.some(({ day }) => dateOf(day) === date.value) ? [t('forecast.reports.replaces')] : []),
    ...(falls && report.value
      ? [t('forecast.reports.falls', { date: formatDay(dateOf(earlier.day), locale.value) })]
      : [])
  ]
})
</script>

<template>
  <FormDialog
    :title="t('forecast.reports.addFor', { site: nameOf(site) })"
    :width="600"
    :disabled="!report"
    @close="emit('close')"
    @submit="report && onSave([{ name: nameOf(site), reports: [report] }])"
  >
    <p class="muted">{{ t('forecast.reports.totalsHint') }}</p>
    <div class="row fields">
      <FormField :label="t('common.date')"><DayField v-model="date" /></FormField>
      <FormField
        v-for="count in COUNTS"
        :key="count"
        class="grow"
        :label="t(`forecast.count.${count}`)"
        :hint="before && t('forecast.reports.before', { number: before[count] })"
        :mistake="isWrong(count) ? t('forecast.reports.notCount') : undefined"
      >
        <NumberField v-model="counts[count]" />
      </FormField>
    </div>
    <NoticeBar v-if="warnings.length" tone="warning">{{ warnings.join(' ') }}</NoticeBar>
  </FormDialog>
</template>
