<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import type { Post } from '@shared/model/posts'
import { demandAt } from '@shared/model/problem'
import { compoundKey, sumOf } from '@shared/records'
import { vacantAt, wantedPosts } from '@shared/steering/board'
import { nameOf } from '@shared/text/names'
import ChoiceField from '../components/ChoiceField.vue'
import { choicesOf } from '../components/choices'
import DataGrid from '../components/DataGrid.vue'
import EmptyState from '../components/EmptyState.vue'
import type { GridColumn } from '../components/grid-column'
import TaskLabel from '../components/TaskLabel.vue'
import { t } from '../i18n'
import { usePlans } from '../plan/store'
import { siteChoices, taskIndex } from './choices'
import FillNotice from './FillNotice.vue'
import SteeringBar from './SteeringBar.vue'
import { useSteering } from './store'
import VacancyDialog from './VacancyDialog.vue'

interface VacancyRow extends Post {
  vacant: number
}

const plans = usePlans()
const steering = useSteering()
const site = ref<string | null>(null)
const task = ref<string | null>(null)
const opened = shallowRef<Post>()

const all = computed((): VacancyRow[] => {
  const { board } = steering
  if (!board) return []
  return wantedPosts(board)
    .map((post) => ({ ...post, vacant: vacantAt(board, post) }))
    .filter(({ vacant, site }) => vacant > 0 && !site.period.over)
    .sort((a, b) => a.site.scenarioIndex - b.site.scenarioIndex || b.vacant - a.vacant)
})
const rows = computed(() =>
  all.value.filter((row) => (site.value ?? row.site.id) === row.site.id && (task.value ?? row.task.id) === row.task.id)
)

const count = (key: 'needed' | 'filled' | 'vacant', value: (row: VacancyRow) => number): GridColumn<VacancyRow> => ({
  key,
  title: t(`steering.column.${key}`),
  value,
  numeric: true,
  width: 110
})
const columns = computed((): GridColumn<VacancyRow>[] => [
  { title: t('common.scenario'), value: (row) => nameOf(row.site.scenario) },
  { title: t('common.site'), value: (row) => nameOf(row.site) },
  { key: 'task', title: t('common.task'), value: (row) => nameOf(row.task) },
  count('needed', (row) => demandAt(row.site, row.task.id)),
  count('filled', (row) => demandAt(row.site, row.task.id) - row.vacant),
  count('vacant', (row) => row.vacant),
  { key: 'action', title: t('steering.column.action'), width: 190 }
])
</script>

<template>
  <div class="stack snug">
    <SteeringBar>
      <ChoiceField v-model="site" :options="siteChoices(plans.problem)" :aria-label="t('common.site')" />
      <ChoiceField
        v-model="task"
        :options="choicesOf(t('common.allTasks'), plans.problem?.tasks.values())"
        :aria-label="t('common.task')"
      />
      <span class="muted small" role="status">{{
        t('steering.vacantPosts', { count: sumOf(rows, (row) => row.vacant) })
      }}</span>
    </SteeringBar>
    <FillNotice />
    <EmptyState v-if="all.length === 0" :title="t('steering.noVacancies')" :text="t('steering.noVacanciesNext')" />
    <DataGrid
      v-else
      class="grow"
      :label="t('steering.vacancies')"
      :rows
      :columns
      :row-key="(row) => compoundKey(row.site.id, row.task.id)"
    >
      <template #task="{ row }"
        ><TaskLabel :name="nameOf(row.task)" :index="taskIndex(plans.problem, row.task.id)"
      /></template>
      <template #action="{ row }">
        <button type="button" class="link" @click="opened = row">{{ t('steering.openVacancy') }}</button>
      </template>
    </DataGrid>
    <VacancyDialog v-if="opened && steering.board" :board="steering.board" :post="opened" @close="opened = undefined" />
  </div>
</template>

<style scoped>
select.control {
  max-width: 260px;
}
</style>
