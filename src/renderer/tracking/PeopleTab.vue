<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef } from 'vue'
import { searched } from '@shared/text/search'
import { STATUSES, type Status } from '@shared/tracking/status'
import type { Duty } from '@shared/tracking/duty'
import ChoiceField from '../components/ChoiceField.vue'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import SearchField from '../components/SearchField.vue'
import SelectAll from '../components/SelectAll.vue'
import { toggled } from '../components/selection'
import TaskLabel from '../components/TaskLabel.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { siteChoices, taskIndex } from '../steering/choices'
import { markPosts } from './marking'
import MarkingTime from './MarkingTime.vue'
import { personOf, sinceOf, sinceText, type TrackRow } from './rows'
import StatusSelect from './StatusSelect.vue'
import { useTracking } from './store'
import TimesDialog from './TimesDialog.vue'
import { statusText, timeText } from './wording'

const { all } = defineProps<{ all: readonly TrackRow[] }>()
const current = useIncident()
const tracking = useTracking()
const query = ref('')
const site = ref<string | null>(null)
const status = ref<Status | null>(null)
const correcting = shallowRef<Duty>()
const ticked = shallowRef(new Set<string>())

const rows = computed(() => {
  const [siteId, wanted] = [site.value, status.value]
  const kept = all.filter(({ post }) => (siteId ?? post.site) === post.site && (wanted ?? post.status) === post.status)
  return searched(kept, query.value, (row) => [
    row.name,
    row.post.rescuer,
    row.scenario,
    row.site,
    row.task,
    row.order?.crew?.name ?? ''
  ])
})
// Only rows that are shown count, so that a filter never hides someone who is about to be marked.
const selected = computed(() => rows.value.filter(({ key }) => ticked.value.has(key)))
const statuses = computed(() => [
  { value: null, label: t('tracking.list.allStatuses') },
  ...STATUSES.map((value) => ({ value, label: t(`tracking.status.${value}`) }))
])

function noteOn({ post }: TrackRow): string {
  if (post.status === 'droppedOut') return t(`tracking.list.droppedAt.${post.stage}`)
  if (!post.inForce) return t('tracking.list.former')
  if (post.held || post.stranded) return t(`tracking.list.${post.held ? 'held' : 'stranded'}`)
  return post.leaves ? t('tracking.list.leavesAfter') : ''
}

const columns = computed((): GridColumn<TrackRow>[] => [
  ...(tracking.readOnly ? [] : [{ key: 'tick', title: t('common.select'), width: 58 }]),
  { title: t('steering.column.person'), value: personOf, width: 160 },
  { title: t('tracking.list.order'), value: ({ order }) => order?.number ?? null, numeric: true, width: 62 },
  { title: t('common.site'), value: (row) => row.site },
  { key: 'task', title: t('common.task'), value: (row) => row.task, width: 130 },
  {
    title: t('tracking.list.due'),
    value: ({ order }) => (order ? Date.parse(order.arrival) : null),
    text: ({ order }) => (order ? timeText(Date.parse(order.arrival)) : ''),
    width: 100
  },
  {
    key: 'status',
    title: t('tracking.list.status'),
    value: ({ post }) => STATUSES.indexOf(post.status),
    text: ({ post }) => statusText(post),
    width: 204
  },
  {
    key: 'since',
    title: t('tracking.list.since'),
    value: ({ post }) => sinceOf(post) ?? null,
    text: sinceText,
    width: 96
  },
  {
    key: 'note',
    title: t('tracking.note'),
    value: (row) => noteOn(row) || null,
    width: all.some(({ post }) => post.leaves) ? 180 : 60
  }
])

function selectAll(everyone: boolean): void {
  ticked.value = new Set(everyone ? rows.value.map(({ key }) => key) : [])
}

async function markSelected(chosen: Status): Promise<void> {
  const posts = selected.value.map(({ post }) => post)
  if (await markPosts(posts, chosen)) ticked.value = new Set()
}
</script>

<template>
  <div class="row">
    <SearchField v-model="query" :label="t('tracking.list.search')" />
    <ChoiceField v-model="site" :options="siteChoices(current.problem)" :aria-label="t('common.site')" />
    <ChoiceField v-model="status" :options="statuses" :aria-label="t('common.show')" />
    <span class="grow" />
    <MarkingTime v-if="!tracking.readOnly" />
  </div>
  <div v-if="!tracking.readOnly" class="row" role="group" :aria-label="t('tracking.list.markSelection')">
    <SelectAll :shown="rows.length" :selected="selected.length" @select="selectAll" />
    <span class="muted grow marking">{{ t('tracking.list.markAs', { count: selected.length }) }}</span>
    <NButton
      v-for="each in STATUSES"
      :key="each"
      size="small"
      :disabled="selected.length === 0"
      @click="markSelected(each)"
    >
      {{ t(`tracking.status.${each}`) }}
    </NButton>
  </div>
  <DataGrid class="grow" :label="t('tracking.list.tab.people')" :rows :columns :row-key="(row) => row.key">
    <template #tick="{ row }">
      <input
        type="checkbox"
        :checked="ticked.has(row.key)"
        :aria-label="t('tracking.list.selectNamed', { rescuer: personOf(row) })"
        @change="ticked = toggled(ticked, row.key)"
      />
    </template>
    <template #task="{ row }"
      ><span v-if="row.post.task === null" class="muted">{{ row.task }}</span
      ><TaskLabel v-else :name="row.task" :index="Math.max(0, taskIndex(current.problem, row.post.task))"
    /></template>
    <template #status="{ row }">
      <template v-if="row.post.status === 'droppedOut'">
        <span class="badge trouble">{{ t('tracking.status.droppedOut') }}</span>
        <span v-if="row.post.reason" class="small reason">{{ t(`duty.reason.${row.post.reason}`) }}</span>
      </template>
      <StatusSelect v-else :posts="[row.post]" :aria-label="t('tracking.list.statusOf', { name: personOf(row) })" />
    </template>
    <template #since="{ row }">
      <button
        v-if="row.post.inForce && row.post.status !== 'ordered' && !tracking.readOnly"
        type="button"
        class="link"
        :title="t('tracking.time.of', { name: personOf(row) })"
        @click="correcting = row.post"
      >
        {{ sinceText(row) || t('tracking.time.add') }}
      </button>
      <template v-else>{{ sinceText(row) }}</template>
    </template>
    <template #note="{ row }">
      <span class="muted small">{{ noteOn(row) }}</span>
      <button
        v-if="row.post.leaves && !tracking.readOnly"
        type="button"
        class="link back"
        @click="tracking.reinstate(row.post.rescuer, personOf(row))"
      >
        {{ t('tracking.list.reinstate') }}
      </button>
    </template>
  </DataGrid>
  <TimesDialog v-if="correcting" :post="correcting" @close="correcting = undefined" />
</template>

<style scoped>
.marking {
  text-align: right;
}
.back,
.reason {
  margin-left: 8px;
}
</style>
