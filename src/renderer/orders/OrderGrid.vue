<script setup lang="ts">
import { computed } from 'vue'
import type { Withdrawal } from '@shared/api/orders'
import { labelOf } from '@shared/model/problem'
import { orderNumberIn } from '@shared/orders/codes'
import { commonUntil, groupKey, leaderOf, presentIn, type Order } from '@shared/orders/order'
import { groupBy } from '@shared/records'
import { searchable } from '@shared/text/search'
import ChoiceField from '../components/ChoiceField.vue'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { t } from '../i18n'
import { currentOrders, isDraft, numberer, touches, type Edition, type Scope } from './printouts/edition'
import { timeOf } from './printouts/wording'

const props = defineProps<{
  edition: Edition
  scope: Scope
  search: string
  /** The incident is closed, so none of its orders is in force. */
  closed: boolean
  withdrawals: ReadonlyMap<number, Withdrawal>
}>()
defineEmits<{ open: [order: Order]; lead: [order: Order, rescuer: string] }>()

const numberOf = computed(() => numberer(props.edition))
const withdrawnHere = computed(() => new Set(props.edition.withdrawn))
const current = computed(() => new Set(currentOrders(props.edition)))
const hasCrews = computed(() => props.edition.orders.some(({ crew }) => crew))
const successors = computed(() => {
  const links = props.edition.orders.flatMap(({ number, replaces }) => replaces.map((old) => ({ old, number })))
  return groupBy(links, ({ old }) => old)
})

/** What an amendment changes comes first. */
const rows = computed(() => {
  const { orders, withdrawn, headings } = props.edition
  const words = searchable(props.search)
  const matches = ({ number, origin, site, crew, members }: Order): boolean =>
    words === '' ||
    searchable(numberOf.value(number)) === words ||
    orderNumberIn(props.search) === number ||
    [origin, site, ...(crew ? [crew] : []), ...members].some(({ id, name }) =>
      [id, name].some((text) => searchable(text).includes(words))
    )
  const isNew = ({ issue }: Order): boolean => issue === headings.length
  return [...orders.filter(isNew), ...withdrawn, ...orders.filter((order) => !isNew(order))].filter(
    (order) => touches(order, props.scope) && matches(order)
  )
})

/** A badge has room for no more. The cell's tooltip names them all. */
const SUCCESSORS_IN_A_BADGE = 2
const STATUS_PIXELS = 172

function statusOf(order: Order, mostNamed = Infinity): { text: string; tone: string } {
  const { edition, withdrawals } = props
  if (isDraft(edition, order.issue)) return { text: t('orders.draft'), tone: '' }
  const pending = edition.draft && withdrawnHere.value.has(order)
  const replacedBy = pending
    ? (successors.value.get(order.number) ?? []).map(({ number }) => numberOf.value(number))
    : withdrawals.get(order.number)?.replacedBy.map(String)
  if (!replacedBy) {
    if (props.closed || !current.value.has(order)) return { text: t('orders.status.ended'), tone: '' }
    return { text: t(order.underway ? 'orders.status.underway' : 'orders.status.inForce'), tone: 'good' }
  }
  const fate = replacedBy.length ? 'replaced' : 'cancelled'
  const numbers = replacedBy.length > mostNamed ? t('orders.count', { count: replacedBy.length }) : replacedBy
  return { text: t(`orders.status.${pending ? 'pending' : 'past'}.${fate}`, { numbers }), tone: 'warning' }
}

/** A group keeps its row, and so the focus, when a new leader gives its order a new number. */
const rowKey = (order: Order): string =>
  order.underway ? String(order.number) : `${withdrawnHere.value.has(order)} ${groupKey(order)}`

const WEEKDAY_PIXELS = 94
const endsEarly = computed(() => props.edition.orders.some(({ members }) => members.some(({ until }) => until)))
/** Three full dates would not fit, and the departure's says which week it is. */
const isBrief = (key: string): boolean => endsEarly.value && key !== 'departure'

const timeColumn = (key: 'departure' | 'arrival'): GridColumn<Order> => ({
  key,
  title: t(`orders.${key}`),
  value: (order) => Date.parse(order[key]),
  text: (order) => timeOf(order[key], isBrief(key) ? 'weekday' : 'short'),
  width: isBrief(key) ? WEEKDAY_PIXELS : 144
})

function untilColumn(): GridColumn<Order> {
  return {
    title: t('orders.until'),
    value: (order) => Date.parse(commonUntil(order) ?? order.period.end),
    text(order) {
      const until = commonUntil(order)
      return until ? timeOf(until, 'weekday') : t('orders.untilVaries')
    },
    width: WEEKDAY_PIXELS
  }
}

const columns = computed((): GridColumn<Order>[] => [
  {
    key: 'number',
    title: t('printouts.order'),
    value: ({ number }) => number,
    text: ({ number }) => numberOf.value(number),
    width: 64
  },
  {
    key: 'status',
    title: t('orders.status.title'),
    value: (order) => statusOf(order).text,
    width: props.withdrawals.size || props.edition.withdrawn.length ? STATUS_PIXELS : 104,
    widest: STATUS_PIXELS
  },
  { title: t('common.scenario'), value: ({ scenario }) => scenario.name, width: 100 },
  ...(hasCrews.value ? [{ title: t('crews.crew'), value: ({ crew }: Order) => crew?.name ?? '' }] : []),
  { title: t('common.from'), value: ({ origin }) => origin.name },
  { title: t('common.to'), value: ({ site }) => site.name },
  { title: t('common.headCount'), value: (order) => presentIn(order).length, numeric: true, width: 64 },
  timeColumn('departure'),
  timeColumn('arrival'),
  ...(endsEarly.value ? [untilColumn()] : []),
  { key: 'leader', title: t('printouts.leader'), value: (order) => labelOf(leaderOf(order)), width: 160 }
])
</script>

<template>
  <DataGrid class="grow" :label="t('orders.printout.orders')" :rows="rows" :columns="columns" :row-key="rowKey">
    <template #number="{ row }">
      <button
        type="button"
        class="link number"
        :aria-label="t('orders.previewOrder', { number: numberOf(row.number) })"
        @click="$emit('open', row)"
      >
        {{ numberOf(row.number) }}
      </button>
    </template>
    <template #status="{ row }">
      <span class="badge status ellipsis" :class="statusOf(row).tone">{{
        statusOf(row, SUCCESSORS_IN_A_BADGE).text
      }}</span>
    </template>
    <template #leader="{ row }">
      <ChoiceField
        v-if="edition.draft && !withdrawnHere.has(row) && !row.underway && !row.crew && row.members.length > 1"
        class="in-row leader"
        :aria-label="t('orders.leaderOf', { number: numberOf(row.number) })"
        :model-value="row.leader"
        :options="row.members.map((member) => ({ value: member.id, label: labelOf(member) }))"
        @update:model-value="$emit('lead', row, $event)"
      />
      <template v-else>{{ labelOf(leaderOf(row)) }}</template>
    </template>
  </DataGrid>
</template>

<style scoped>
.number {
  width: 100%;
  font-weight: 600;
  outline-offset: -2px;
}
.status {
  max-width: 100%;
  vertical-align: middle;
}
.leader {
  padding: 0 2px;
}
</style>
