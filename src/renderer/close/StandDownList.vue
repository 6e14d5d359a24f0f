<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, shallowRef } from 'vue'
import type { StandDown } from '@shared/api/tracking'
import { labelOf } from '@shared/model/problem'
import { formatStamp } from '@shared/orders/stamp'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { locale, t } from '../i18n'
import { printoutOf } from '../orders/printouts'
import type { Printout } from '../printing/printout'
import PrintPreview from '../printing/PrintPreview.vue'
import { useTracking } from '../tracking/store'

/** Closing issues a last amendment. Its summary lists the people to tell, with their phones. */
const PRINTOUTS = ['notices', 'amendment'] as const

defineProps<{ people: readonly StandDown[]; closed: boolean }>()
const tracking = useTracking()
const printout = shallowRef<Printout>()

const columns = computed((): GridColumn<StandDown>[] => [
  { title: t('steering.column.person'), value: ({ rescuer, name }) => labelOf({ id: rescuer, name }) },
  { title: t('common.phone'), value: ({ phone }) => phone || null },
  { title: t('crews.crew'), value: ({ crew }) => crew ?? null },
  {
    title: t('tracking.list.order'),
    value: ({ orders }) => orders[0],
    text: ({ orders }) => orders.join(t('common.listSeparator'))
  },
  { title: t('common.site'), value: ({ site }) => site },
  {
    title: t('steering.column.departure'),
    value: ({ departure }) => Date.parse(departure),
    text: ({ departure }) => formatStamp(departure, locale.value, 'short')
  }
])

function preview(kind: (typeof PRINTOUTS)[number]): void {
  printout.value = tracking.orders && printoutOf({ ...tracking.orders, draft: false }, kind, undefined)
}
</script>

<template>
  <div v-if="closed" class="row">
    <NButton v-for="kind in PRINTOUTS" :key="kind" @click="preview(kind)">{{ t(`desk.standDown.${kind}`) }}</NButton>
  </div>
  <p v-else class="muted">{{ t('desk.standDown.printLater') }}</p>
  <DataGrid class="grow" :label="t('desk.standDown.list')" :rows="people" :columns :row-key="(row) => row.rescuer" />
  <PrintPreview v-if="printout" :printout @close="printout = undefined" />
</template>
