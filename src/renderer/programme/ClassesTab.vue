<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, shallowRef } from 'vue'
import { classesOf, type Programme, type TrainingClass } from '@shared/programme/programme'
import { lessonLength, summaryOf } from '@shared/programme/wording'
import { sumOf } from '@shared/records'
import { nameIn, type Catalogue } from '@shared/roster/catalogue'
import { formatFixed } from '@shared/text/format'
import { message, someOf } from '@shared/text/message'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import { locale, t } from '../i18n'
import type { Printout } from '../printing/printout'
import PrintPreview from '../printing/PrintPreview.vue'
import { classLists, classTitle } from './class-lists'
import RecordClassDialog from './RecordClassDialog.vue'

const { programme, catalogue } = defineProps<{ programme: Programme; catalogue: Catalogue; outOfDate: boolean }>()
defineEmits<{ saved: [] }>()

const summary = computed(() => summaryOf(programme, locale.value).map((line) => t(line)))
const missing = computed(() =>
  programme.targets
    .filter((target) => target.missing > 0)
    .sort((a, b) => b.missing - a.missing)
    .map(({ base, task, missing: count }) =>
      message('programme.missingAt', {
        count,
        base: nameIn(catalogue.bases, base),
        task: nameIn(catalogue.tasks, task)
      })
    )
)

/** `lessons` are those still to be held, and `all` every one. */
type Row = TrainingClass & { all: TrainingClass['lessons'] }
const rows = computed(() =>
  classesOf(programme).map((each): Row => ({
    ...each,
    all: each.lessons,
    lessons: each.lessons.filter(({ heldOn }) => !heldOn)
  }))
)
const toHold = computed(() => rows.value.filter(({ lessons }) => lessons.length > 0))
const printout = shallowRef<Printout>()
const recording = shallowRef<TrainingClass>()

function stateOf({ lessons, all }: Row): string {
  if (lessons.length === 0) return t('programme.classes.held')
  const count = all.length - lessons.length
  return count ? t('programme.classes.partly', { count, all: all.length }) : t('programme.classes.toHold')
}

const longest = ({ all }: Row): number => all.reduce((most, { hours }) => Math.max(most, hours), 0)
const costOf = ({ all }: Row): number => sumOf(all, ({ cost }) => cost)
const columns = computed((): GridColumn<Row>[] => [
  { title: t('common.base'), value: ({ base }) => nameIn(catalogue.bases, base) },
  { title: t('common.skill'), value: ({ skill }) => nameIn(catalogue.skills, skill) },
  { title: t('common.headCount'), value: ({ all }) => all.length, numeric: true, width: 80 },
  {
    title: t('programme.classes.longest'),
    value: longest,
    text: (row) => t(lessonLength(longest(row))),
    numeric: true,
    width: 130
  },
  {
    title: t('programme.classes.cost'),
    value: costOf,
    text: (row) => formatFixed(costOf(row), 2),
    numeric: true,
    width: 110
  },
  { key: 'state', title: t('programme.classes.state'), value: stateOf, width: 110 },
  { key: 'actions', title: t('common.actions'), width: 130 }
])
</script>

<template>
  <NoticeBar v-if="outOfDate" tone="warning">{{ t('programme.outOfDate') }}</NoticeBar>
  <NoticeBar :tone="programme.missing ? 'warning' : 'good'">
    <p>
      <strong>{{ summary[0] }}</strong>
    </p>
    <p>{{ summary.slice(1).join(' ') }}</p>
    <p v-if="missing.length">{{ t('programme.stillMissing', { targets: someOf(missing) }) }}</p>
    <template v-if="toHold.length" #actions>
      <NButton @click="printout = classLists(programme, toHold, catalogue)">{{
        t('programme.classes.printAll')
      }}</NButton>
    </template>
  </NoticeBar>
  <DataGrid v-if="rows.length" class="grow" :label="t('programme.classes.title')" :rows="rows" :columns="columns">
    <template #state="{ row }"
      ><span class="badge" :class="{ good: !row.lessons.length }">{{ stateOf(row) }}</span></template
    >
    <template #actions="{ row }">
      <template v-if="row.lessons.length">
        <button
          type="button"
          class="link"
          :aria-label="t('programme.classes.printOne', { name: classTitle(row, catalogue) })"
          @click="printout = classLists(programme, [row], catalogue)"
        >
          {{ t('programme.classes.print') }}
        </button>
        <button
          type="button"
          class="link"
          :aria-label="t('programme.classes.recordOne', { name: classTitle(row, catalogue) })"
          @click="recording = row"
        >
          {{ t('programme.classes.record') }}
        </button>
      </template>
    </template>
  </DataGrid>
  <PrintPreview
    v-if="printout"
    :printout="printout"
    :warning="outOfDate ? t('programme.outOfDate') : undefined"
    @close="printout = undefined"
  />
  <RecordClassDialog
    v-if="recording"
    :held="recording"
    :terms="programme"
    :catalogue="catalogue"
    @close="recording = undefined"
    @saved="$emit('saved')"
  />
</template>

<style scoped>
.link + .link {
  margin-left: 12px;
}
</style>
