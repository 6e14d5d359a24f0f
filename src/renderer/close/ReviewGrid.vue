<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import type { Review } from '@shared/api/tracking'
import { labelOf } from '@shared/model/problem'
import { byId, known } from '@shared/records'
import { formatDay } from '@shared/text/dates'
import { formatFixed } from '@shared/text/format'
import { nameOf } from '@shared/text/names'
import { searched } from '@shared/text/search'
import { hoursOf, isRecorded, levelsReached, type ReviewItem } from '@shared/tracking/review'
import ChoiceField from '../components/ChoiceField.vue'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import NumberField from '../components/NumberField.vue'
import SearchField from '../components/SearchField.vue'
import { locale, t } from '../i18n'
import { mistakeIn, type Adjustment } from './review'

const { review, items, readOnly } = defineProps<{ review: Review; items: ReviewItem[]; readOnly: boolean }>()
const emit = defineEmits<{ adjust: [keys: string[], adjustment: Adjustment] }>()

const KINDS = {
  all: () => true,
  doubtful: (item) => Boolean(item.doubt ?? mistakeIn(item, review.today)),
  lessons: ({ lesson }) => lesson !== undefined,
  deployments: ({ lesson }) => lesson === undefined
} satisfies Record<string, (item: ReviewItem) => boolean>
type Kind = keyof typeof KINDS

const query = ref('')
const kind = ref<Kind>('all')
const kinds = computed(() =>
  (Object.keys(KINDS) as Kind[]).map((value) => ({ value, label: t(`tracking.closing.show.${value}`) }))
)
const people = computed(() => byId(review.people))
const skills = computed(() => byId(review.skills))
const levels = computed(() => levelsReached({ ...review, items }))

const person = ({ rescuer }: ReviewItem): string => labelOf(known(people.value, rescuer))
const what = ({ lesson }: ReviewItem): string =>
  lesson ? nameOf(known(skills.value, lesson.skill)) : t('tracking.closing.deployment')
const post = ({ task, site }: ReviewItem): string => t('steering.post', { task: task || t('common.spare'), site })
const named = (item: ReviewItem): Record<string, string> => ({ rescuer: person(item), what: what(item) })
const editable = ({ exclusion }: ReviewItem): boolean => !readOnly && !exclusion
const rows = computed(() =>
  searched(items.filter(KINDS[kind.value]), query.value, (item) => [person(item), what(item), item.site, item.task])
)

function levelText({ key, lesson, included, spare }: ReviewItem): string {
  const change = levels.value.get(key)
  if (!lesson) return included ? t(spare ? 'tracking.closing.noPractice' : 'tracking.closing.practice') : ''
  return change && !Number.isNaN(change.to) ? `${formatFixed(change.from, 2)} → ${formatFixed(change.to, 2)}` : ''
}

function noteOn(item: ReviewItem): string {
  const mistake = mistakeIn(item, review.today)
  if (mistake) return t(`tracking.closing.mistake.${mistake}`)
  if (item.exclusion) return t(`tracking.closing.exclusion.${item.exclusion}`)
  return item.doubt && !readOnly ? t(`tracking.closing.doubt.${item.doubt}`) : ''
}

const columns = computed((): GridColumn<ReviewItem>[] => [
  {
    key: 'included',
    title: t('tracking.closing.record'),
    text: (item) => t(isRecorded(item) ? 'common.yes' : 'common.no'),
    width: 64
  },
  { title: t('steering.column.person'), value: person, width: 170 },
  { title: t('tracking.closing.what'), value: what },
  { key: 'post', title: t('steering.column.post'), value: post },
  {
    key: 'hours',
    title: t('tracking.closing.hours'),
    value: (item) => hoursOf(item) ?? null,
    text: (item) => (hoursOf(item) === undefined ? '' : formatFixed(hoursOf(item) ?? 0, 2)),
    numeric: true,
    width: 80
  },
  { title: t('tracking.closing.level'), text: levelText, width: 108 },
  {
    key: 'day',
    title: t('common.date'),
    value: ({ day }) => day,
    text: ({ day }) => (day ? formatDay(day, locale.value) : ''),
    width: 152
  },
  { key: 'note', title: t('tracking.note'), value: (item) => noteOn(item) || null }
])

// A planned lesson has endless decimals. They are kept unless the officer types other hours.
const shownHours = (hours?: number): number | undefined => hours && Math.round(hours * 100) / 100
const typedHours = ref<{ key: string; hours: number }>()

function setHours(key: string, typed: number | null | undefined): void {
  typedHours.value = { key, hours: typed ?? NaN }
  emit('adjust', [key], { hours: typed ?? NaN })
}

function includeShown(included: boolean): void {
  emit(
    'adjust',
    rows.value.filter(editable).map(({ key }) => key),
    { included }
  )
}
</script>

<template>
  <div class="row">
    <SearchField v-model="query" :label="t('tracking.closing.search')" />
    <ChoiceField v-model="kind" :options="kinds" :aria-label="t('common.show')" />
    <span class="muted small grow" role="status">{{ t('steering.rows', { count: rows.length }) }}</span>
    <template v-if="rows.some(editable)">
      <NButton size="small" @click="includeShown(true)">{{ t('tracking.closing.recordShown') }}</NButton>
      <NButton size="small" @click="includeShown(false)">{{ t('tracking.closing.leaveOutShown') }}</NButton>
    </template>
  </div>
  <DataGrid class="grow" :label="t('tracking.closing.review')" :rows :columns :row-key="({ key }) => key">
    <template #included="{ row }">
      <input
        v-if="editable(row)"
        type="checkbox"
        :checked="row.included"
        :aria-label="t('tracking.closing.recordNamed', named(row))"
        @change="emit('adjust', [row.key], { included: !row.included })"
      />
    </template>
    <template #post="{ row }"
      ><span class="two-lines">{{ post(row) }}</span></template
    >
    <template #hours="{ row }">
      <NumberField
        v-if="editable(row)"
        class="in-row hours"
        unit="hours"
        :model-value="typedHours?.key === row.key ? typedHours.hours : shownHours(hoursOf(row))"
        :disabled="!row.included"
        :aria-label="t('tracking.closing.hoursNamed', named(row))"
        @update:model-value="setHours(row.key, $event)"
      />
    </template>
    <template #day="{ row }">
      <input
        v-if="editable(row)"
        type="date"
        class="control in-row"
        :value="row.day"
        :max="review.today"
        :disabled="!row.included"
        :aria-invalid="mistakeIn(row, review.today) === 'day' || undefined"
        :aria-label="t('tracking.closing.dayNamed', named(row))"
        @change="emit('adjust', [row.key], { day: ($event.target as HTMLInputElement).value })"
      />
    </template>
    <template #note="{ row }">
      <span class="two-lines" :class="mistakeIn(row, review.today) ? 'trouble' : row.exclusion ? 'muted' : 'warning'">{{
        noteOn(row)
      }}</span>
    </template>
  </DataGrid>
</template>

<style scoped>
.hours {
  text-align: right;
}
</style>
