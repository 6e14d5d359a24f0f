<script setup lang="ts">
import { computed } from 'vue'
import type { RosterOnDay } from '@shared/api/roster'
import { own } from '@shared/records'
import type { CatalogueTask } from '@shared/roster/catalogue'
import { statusOn, type PersonOnDay } from '@shared/roster/people'
import { gapFor, READINESS, type Gap } from '@shared/roster/readiness'
import { levelOf } from '@shared/roster/replay'
import { hoursText } from './wording'
import { formatFixed } from '@shared/text/format'
import type { Named } from '@shared/text/names'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { toggled } from '../components/selection'
import { t } from '../i18n'
import { baseColumn, crewColumns, idColumn, nameColumn, pickColumn } from './columns'
import PersonLink from './PersonLink.vue'
import ReadinessBadge from './ReadinessBadge.vue'
import { useRoster } from './store'

type Column = GridColumn<PersonOnDay>

const { loaded } = defineProps<{ loaded: RosterOnDay; rows: PersonOnDay[] }>()
const roster = useRoster()

const task = computed(() => loaded.catalogue.tasks.find(({ id }) => id === roster.filter.task))
const gapOf = (person: PersonOnDay, chosen: CatalogueTask): Gap => gapFor(person, chosen, loaded.catalogue.skills)

function taskColumns(chosen: CatalogueTask): Column[] {
  return [
    {
      key: 'readiness',
      title: t('roster.filter.readiness'),
      value: (row) => READINESS.indexOf(gapOf(row, chosen).readiness),
      text: (row) => t(`readiness.state.${gapOf(row, chosen).readiness}`),
      width: 120
    },
    {
      title: t('person.kind.training'),
      value: (row) => gapOf(row, chosen).hours,
      text: (row) => t(hoursText(gapOf(row, chosen).hours)),
      numeric: true,
      width: 88
    }
  ]
}

const standingColumns = (): Column[] => [
  { title: t('roster.field.grade'), value: (row) => row.grade, numeric: true, width: 68 },
  { title: t('roster.field.practices'), value: (row) => row.practices, numeric: true, width: 86 }
]

/** The skills of the chosen task come first, since a long catalogue runs off the screen. */
const skills = computed(() => {
  const needed = ({ id }: Named): number => Number(Boolean(own(task.value?.standards, id)))
  return [...loaded.catalogue.skills].sort((a, b) => needed(b) - needed(a))
})

const columns = computed((): Column[] => {
  const statuses = {
    available: t('roster.status.available'),
    unavailable: t('roster.status.unavailable'),
    retired: t('roster.status.retired')
  }
  return [
    pickColumn(),
    idColumn(),
    nameColumn(),
    baseColumn(loaded.catalogue),
    ...crewColumns(loaded.catalogue),
    { key: 'status', title: t('roster.field.status'), value: (row) => statuses[statusOn(row, loaded.day)], width: 108 },
    ...(task.value ? taskColumns(task.value) : standingColumns()),
    ...skills.value.map(({ id, name }): Column => ({
      key: `skill:${id}`,
      title: name,
      value: (row) => levelOf(row, id),
      text: (row) => (own(row.levels, id) === undefined ? '–' : formatFixed(levelOf(row, id), 2)),
      numeric: true,
      width: 104
    }))
  ]
})
</script>

<template>
  <DataGrid class="grow" :label="t('shell.screen.roster')" :rows="rows" :columns="columns" :row-key="(row) => row.id">
    <template #pick="{ row }">
      <input
        type="checkbox"
        :checked="roster.selected.has(row.id)"
        :aria-label="t('common.selectPerson', { name: row.name, id: row.id })"
        @change="roster.selected = toggled(roster.selected, row.id)"
      />
    </template>
    <template #name="{ row }"><PersonLink :person="row" /></template>
    <template #status="{ row }">
      <span v-if="statusOn(row, loaded.day) !== 'available'" class="badge">{{
        t(`roster.status.${statusOn(row, loaded.day)}`)
      }}</span>
      <span v-else-if="!row.assessed" class="badge warning">{{ t('roster.unassessed') }}</span>
      <span v-else class="muted">{{ t('roster.status.available') }}</span>
    </template>
    <template #readiness="{ row }"><ReadinessBadge v-if="task" :readiness="gapOf(row, task).readiness" /></template>
  </DataGrid>
</template>
