<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '@shared/model/problem'
import { endChanges } from '@shared/orders/differences'
import type { Posting } from '@shared/orders/order'
import { searched } from '@shared/text/search'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { t } from '../i18n'
import { changesOf, type Change } from './printouts/amendments'
import { numberer, type Edition, type Scope } from './printouts/edition'
import { taskName, timeOf, untilText } from './printouts/wording'

const props = defineProps<{ edition: Edition; scope: Scope; search: string }>()

const changes = computed(() => changesOf(props.edition, props.scope))
const rows = computed(() => searched(changes.value, props.search, ({ post }) => [post.member.id, post.member.name]))

const columns = computed((): GridColumn<Change>[] => {
  const numberOf = numberer(props.edition)
  const describe = (change: Change, post?: Posting): string => {
    if (!post) return '–'
    const { order } = post
    const end = endChanges(change) ? [untilText(post, order.period.start)] : []
    return [numberOf(order.number), order.site.name, timeOf(order.departure, 'short'), ...end, taskName(post)].join(
      ' · '
    )
  }
  return [
    { title: t('common.name'), value: ({ post }) => labelOf(post.member), width: 160 },
    { title: t('common.phone'), value: ({ post }) => post.member.phone, width: 150 },
    { title: t('printouts.changeTitle'), value: ({ kind }) => t(`printouts.change.${kind}`), width: 104 },
    { title: t('orders.before'), value: (change) => describe(change, change.before) },
    { title: t('orders.after'), value: (change) => describe(change, change.after) }
  ]
})
</script>

<template>
  <DataGrid class="grow" :label="t('printouts.peopleToTell')" :rows="rows" :columns="columns" />
</template>
