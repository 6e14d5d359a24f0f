<script setup lang="ts">
import { Printer } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Withdrawal } from '@shared/api/orders'
import type { Order } from '@shared/orders/order'
import { withDistinctNames } from '@shared/orders/overview'
import { byId } from '@shared/records'
import ChoiceField from '../components/ChoiceField.vue'
import SearchField from '../components/SearchField.vue'
import { t } from '../i18n'
import type { Printout } from '../printing/printout'
import PrintPreview from '../printing/PrintPreview.vue'
import { notify } from '../shell/feedback'
import ChangeGrid from './ChangeGrid.vue'
import OrderGrid from './OrderGrid.vue'
import { AMENDMENT_KINDS, printoutOf, singleOrder, STANDING_KINDS, type PrintoutKind } from './printouts'
import { headingOf, recentOrders, type Edition, type Scope } from './printouts/edition'

const props = defineProps<{
  edition: Edition
  superseded: boolean
  closed: boolean
  withdrawals: ReadonlyMap<number, Withdrawal>
}>()
defineEmits<{ lead: [order: Order, rescuer: string] }>()

const placeId = ref<string | null>(null)
const search = ref('')
const listed = ref<'orders' | 'changes'>('orders')
const shown = shallowRef<{ printout: Printout; outdated: boolean; standsDown?: boolean }>()

const isAmendment = computed(() => props.edition.headings.length > 1)
const kinds = computed(() => [...(isAmendment.value ? AMENDMENT_KINDS : []), ...STANDING_KINDS])

const places = computed(() => {
  const orders = [...recentOrders(props.edition), ...props.edition.withdrawn]
  const bases = orders.flatMap(({ origin, redispatched }) => (redispatched ? [] : [origin]))
  const labelled = byId(withDistinctNames(props.edition.overview))
  const sites = orders.map(({ site }) => labelled.get(site.id) ?? site)
  const collator = new Intl.Collator(undefined, { numeric: true })
  return (['base', 'site'] as const).map((kind) => ({
    kind,
    scopes: [...byId(kind === 'base' ? bases : sites).values()]
      .map(({ id, name }) => ({ kind, id, name }))
      .sort((a, b) => collator.compare(a.name, b.name))
  }))
})
const scope = computed((): Scope => places.value.flatMap(({ scopes }) => scopes).find(({ id }) => id === placeId.value))
watch(places, () => (placeId.value = scope.value?.id ?? null))

function preview(kind: PrintoutKind): void {
  const printout = printoutOf(props.edition, kind, scope.value)
  // The amendment that closing issues is still to be handed out.
  const standsDown = AMENDMENT_KINDS.includes(kind) && props.edition.notices.every((each) => each.kind === 'stoodDown')
  if (printout.documents.length) shown.value = { printout, outdated: props.superseded, standsDown }
  else notify(t('orders.nothingToPrint', { printout: t(`orders.printout.${kind}`) }))
}

function previewOrder(order: Order): void {
  shown.value = { printout: singleOrder(props.edition, order), outdated: props.withdrawals.has(order.number) }
}
</script>

<template>
  <div class="row" role="group" :aria-label="t('orders.print')">
    <select v-model="placeId" class="control place" :aria-label="t('orders.scope')">
      <option :value="null">{{ t('orders.everywhere') }}</option>
      <optgroup v-for="{ kind, scopes } in places" :key="kind" :label="t(`common.${kind}`)">
        <option v-for="{ id, name } in scopes" :key="id" :value="id">{{ name }}</option>
      </optgroup>
    </select>
    <NButton v-for="kind in kinds" :key="kind" @click="preview(kind)">
      <template v-if="!isAmendment" #icon><Printer :size="16" /></template>{{ t(`orders.printout.${kind}`) }}
    </NButton>
  </div>
  <div class="row">
    <ChoiceField
      v-if="isAmendment"
      v-model="listed"
      :aria-label="t('orders.list')"
      :options="[
        { value: 'orders', label: t('orders.printout.orders') },
        { value: 'changes', label: t('printouts.peopleToTell') }
      ]"
    />
    <SearchField v-model="search" class="search" :placeholder="t('orders.searchHint')" />
    <span class="grow" />
    <span class="muted small">{{ t('orders.timesIn', { zone: headingOf(edition).timeZone }) }}</span>
  </div>
  <ChangeGrid v-if="isAmendment && listed === 'changes'" :edition="edition" :scope="scope" :search="search" />
  <OrderGrid
    v-else
    :edition="edition"
    :scope="scope"
    :search="search"
    :withdrawals="withdrawals"
    :closed="closed"
    @open="previewOrder"
    @lead="(order, rescuer) => $emit('lead', order, rescuer)"
  />
  <PrintPreview
    v-if="shown"
    :printout="shown.printout"
    :warning="
      shown.outdated ? t('orders.doNotHandOut') : closed && !shown.standsDown ? t('orders.closedWarning') : undefined
    "
    @close="shown = undefined"
  />
</template>

<style scoped>
.place {
  width: 170px;
  text-overflow: ellipsis;
}
.search {
  width: 280px;
}
</style>
