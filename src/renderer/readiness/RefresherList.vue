<script setup lang="ts">
import { computed } from 'vue'
import { nameIn, type Catalogue } from '@shared/roster/catalogue'
import type { Refresher } from '../roster/outlook'
import type { Person } from '@shared/roster/people'
import { formatDay } from '@shared/text/dates'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { locale, t } from '../i18n'
import { baseColumn, idColumn, nameColumn } from '../roster/columns'
import PersonLink from '../roster/PersonLink.vue'

type Row = Pick<Person, 'id' | 'name' | 'base'> & Omit<Refresher, 'person'>

const { catalogue, refreshers } = defineProps<{ catalogue: Catalogue; refreshers: Refresher[] }>()

const rows = computed((): Row[] =>
  refreshers.map(({ person: { id, name, base }, ...due }) => ({ id, name, base, ...due }))
)
const columns = computed((): GridColumn<Row>[] => [
  idColumn(),
  nameColumn(),
  baseColumn(catalogue),
  { title: t('common.task'), value: ({ task }) => nameIn(catalogue.tasks, task) },
  {
    title: t('readiness.refreshers.skills'),
    value: ({ skills }) => t('common.listed', { items: skills.map((id) => nameIn(catalogue.skills, id)) })
  },
  { key: 'due', title: t('readiness.refreshers.due'), value: ({ dueOn }) => dueOn ?? '', width: 190 }
])
</script>

<template>
  <DataGrid v-if="rows.length" class="grow" :label="t('readiness.refreshers.title')" :rows="rows" :columns="columns">
    <template #name="{ row }"><PersonLink :person="row" /></template>
    <template #due="{ row }">
      <template v-if="row.dueOn">{{ formatDay(row.dueOn, locale) }}</template>
      <span v-else class="badge warning">{{ t('readiness.refreshers.now') }}</span>
    </template>
  </DataGrid>
  <p v-else class="card muted">{{ t('readiness.refreshers.none') }}</p>
</template>
