<script setup lang="ts">
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { byId, known } from '@shared/records'
import { nameIn, type Catalogue } from '@shared/roster/catalogue'
import { NO_FILTER } from '../roster/filter'
import { READINESS, type Readiness, type TaskReadiness } from '@shared/roster/readiness'
import { hoursText } from '../roster/wording'
import { formatFixed, formatNumber } from '@shared/text/format'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import TaskLabel from '../components/TaskLabel.vue'
import { t } from '../i18n'
import { useRoster } from '../roster/store'

type Column = GridColumn<TaskReadiness>

const { catalogue, byBase } = defineProps<{
  label: string
  catalogue: Catalogue
  rows: TaskReadiness[]
  byBase?: boolean
}>()
const router = useRouter()
const roster = useRoster()

const bases = computed(() => byId(catalogue.bases))
const baseOf = ({ base }: TaskReadiness): string =>
  base === null ? t('common.allBases') : known(bases.value, base).name
const taskOf = ({ task }: TaskReadiness): string => nameIn(catalogue.tasks, task)

function columnsFor(state: Readiness): Column[] {
  const people: Column = {
    key: state,
    title: t(`readiness.state.${state}`),
    value: (row) => row[state].people,
    numeric: true,
    width: state === 'noCertificate' ? 84 : 72
  }
  if (state !== 'withinDay' && state !== 'longer') return [people]
  return [
    people,
    {
      key: `${state}Hours`,
      title: t('readiness.hours'),
      value: (row) => row[state].hours,
      text: (row) => (row[state].people ? t(hoursText(row[state].hours)) : '–'),
      numeric: true,
      width: 116
    },
    {
      key: `${state}Cost`,
      title: t('readiness.cost'),
      value: (row) => row[state].cost,
      text: (row) => (row[state].people ? formatFixed(row[state].cost) : '–'),
      numeric: true,
      width: 92
    }
  ]
}

const columns = computed((): Column[] => [
  ...(byBase ? [{ title: t('common.base'), value: baseOf }] : []),
  { key: 'task', title: t('common.task'), value: taskOf, width: byBase ? 196 : undefined },
  ...READINESS.flatMap(columnsFor)
])

async function showWho({ base, task }: TaskReadiness, readiness: Readiness): Promise<void> {
  roster.filter = { ...NO_FILTER, status: 'available', base, task, readiness }
  await router.push({ name: 'roster' })
}
</script>

<template>
  <DataGrid class="grow" :label="label" :rows="rows" :columns="columns">
    <template #task="{ row }"
      ><TaskLabel :name="taskOf(row)" :index="catalogue.tasks.findIndex(({ id }) => id === row.task)"
    /></template>
    <template v-for="state in READINESS" :key="state" #[state]="{ row }">
      <button
        v-if="row[state].people"
        type="button"
        class="link count"
        :aria-label="
          t('readiness.who', {
            count: row[state].people,
            state: t(`readiness.state.${state}`),
            task: taskOf(row),
            base: baseOf(row)
          })
        "
        @click="showWho(row, state)"
      >
        {{ formatNumber(row[state].people) }}
      </button>
      <span v-else class="muted">0</span>
    </template>
  </DataGrid>
</template>

<style scoped>
.count {
  min-width: 24px;
  font-weight: 650;
  line-height: 24px;
  text-align: right;
}
</style>
