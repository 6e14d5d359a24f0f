<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, shallowRef } from 'vue'
import { groupBy } from '@shared/records'
import { statusTime, type Duty } from '@shared/tracking/duty'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import SelectAll from '../components/SelectAll.vue'
import { toggled } from '../components/selection'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { markingTime } from '../tracking/marking'
import MarkingTime from '../tracking/MarkingTime.vue'
import { personOf, sinceText, trackRows, type TrackRow } from '../tracking/rows'
import { useTracking } from '../tracking/store'
import { statusText } from '../tracking/wording'

const ANSWERS = ['back', 'handedOver', 'neverLeft'] as const

const { posts } = defineProps<{ posts: readonly Duty[] }>()
const current = useIncident()
const tracking = useTracking()
const ticked = shallowRef(new Set<string>())

/** One for each person, showing their latest post. */
const rows = computed(() => {
  const latest = [...groupBy(posts, ({ rescuer }) => rescuer).values()].map((own) => own[own.length - 1])
  return current.problem ? trackRows(latest, current.problem) : []
})
const selected = computed(() => posts.filter(({ rescuer }) => ticked.value.has(rescuer)))
const count = computed(() => rows.value.filter(({ post }) => ticked.value.has(post.rescuer)).length)

const columns = computed((): GridColumn<TrackRow>[] => [
  { key: 'tick', title: t('common.select'), width: 58 },
  { title: t('steering.column.person'), value: personOf },
  { title: t('crews.crew'), value: ({ order }) => order?.crew?.name ?? null },
  { title: t('common.site'), value: (row) => row.site },
  { title: t('tracking.list.status'), value: ({ post }) => statusText(post) },
  { title: t('tracking.list.since'), value: ({ post }) => statusTime(post) ?? null, text: sinceText },
  { title: t('common.phone'), value: ({ post }) => post.member.phone || null }
])

async function answer(given: (typeof ANSWERS)[number]): Promise<void> {
  const remark = given === 'back' ? undefined : t(`tracking.closing.out.remark.${given}`)
  if (given === 'neverLeft') await tracking.mark(selected.value, 'ordered', { remark })
  else await tracking.mark(selected.value, 'released', { at: markingTime.value, remark })
  ticked.value = new Set()
}
</script>

<template>
  <NoticeBar tone="trouble">
    <strong>{{ t('tracking.closing.out.title', { count: rows.length }) }}</strong> {{ t('tracking.closing.out.text') }}
  </NoticeBar>
  <div class="row" role="group" :aria-label="t('tracking.closing.out.answer')">
    <SelectAll
      :shown="rows.length"
      :selected="count"
      @select="ticked = new Set($event ? rows.map(({ post }) => post.rescuer) : [])"
    />
    <span class="grow" />
    <MarkingTime />
    <NButton v-for="each in ANSWERS" :key="each" :disabled="count === 0" @click="answer(each)">
      {{ t(`tracking.closing.out.${each}`) }}
    </NButton>
  </div>
  <DataGrid class="grow" :label="t('tracking.closing.out.list')" :rows :columns :row-key="(row) => row.key">
    <template #tick="{ row }">
      <input
        type="checkbox"
        :checked="ticked.has(row.post.rescuer)"
        :aria-label="t('tracking.list.selectNamed', { rescuer: personOf(row) })"
        @change="ticked = toggled(ticked, row.post.rescuer)"
      />
    </template>
  </DataGrid>
</template>
