<script setup lang="ts">
import { computed, ref } from 'vue'
import { leaderOf, type Order } from '@shared/orders/order'
import { groupBy } from '@shared/records'
import { searched } from '@shared/text/search'
import type { Duty } from '@shared/tracking/duty'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import SearchField from '../components/SearchField.vue'
import { t } from '../i18n'
import MarkingTime from './MarkingTime.vue'
import StatusSelect from './StatusSelect.vue'
import { useTracking } from './store'
import { statusCounts, timeText } from './wording'

interface Group {
  order: Order
  posts: Duty[]
}

const tracking = useTracking()
const query = ref('')

const groups = computed(() =>
  [...groupBy(tracking.timed, ({ order }) => order)].map(([order, posts]) => ({ order, posts }))
)
const rows = computed(() =>
  searched(groups.value, query.value, ({ order }) => [
    String(order.number),
    order.origin.name,
    order.site.name,
    leaderOf(order).name,
    order.crew?.name ?? '',
    order.crew?.vehicle ?? ''
  ])
)

function timeColumn(key: 'departure' | 'arrival', title: string): GridColumn<Group> {
  const value = ({ order }: Group): number => Date.parse(order[key])
  return { key, title, value, text: (group) => timeText(value(group)), width: 84 }
}

const columns = computed((): GridColumn<Group>[] => [
  { title: t('tracking.list.order'), value: ({ order }) => order.number, numeric: true, width: 62 },
  ...(groups.value.some(({ order }) => order.crew)
    ? [{ title: t('crews.crew'), value: ({ order }: Group) => order.crew?.name ?? null }]
    : []),
  { title: t('crews.leader'), value: ({ order }) => leaderOf(order).name },
  { title: t('common.from'), value: ({ order }) => order.origin.name },
  { title: t('common.site'), value: ({ order }) => order.site.name },
  timeColumn('departure', t('steering.column.departure')),
  timeColumn('arrival', t('tracking.list.due')),
  {
    key: 'people',
    title: t('tracking.list.tab.people'),
    value: ({ posts }) => posts.length,
    text: ({ posts }) => statusCounts(posts).join(t('common.listSeparator')),
    width: 170
  },
  { key: 'status', title: t('tracking.list.wholeGroup'), width: 204 }
])
</script>

<template>
  <div class="row">
    <SearchField v-model="query" />
    <span class="muted small grow">{{ t('tracking.list.groupsHint') }}</span>
    <MarkingTime v-if="!tracking.readOnly" />
  </div>
  <DataGrid class="grow" :label="t('tracking.list.tab.groups')" :rows :columns :row-key="({ order }) => order.number">
    <template #people="{ row }"
      ><span class="two-lines">{{ statusCounts(row.posts).join(t('common.listSeparator')) }}</span></template
    >
    <template #status="{ row }">
      <StatusSelect
        :posts="row.posts"
        :aria-label="t('tracking.list.statusOfOrder', { number: String(row.order.number) })"
      />
    </template>
  </DataGrid>
</template>
