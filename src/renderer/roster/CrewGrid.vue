<script setup lang="ts">
import { computed } from 'vue'
import type { RosterOnDay } from '@shared/api/roster'
import { byId, known } from '@shared/records'
import { crewsOn, type CrewOnDay } from '@shared/roster/crews'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { t } from '../i18n'

// The crews with their base and leader, followed by the caller's columns. The slot draws the column "actions".
const { loaded, more } = defineProps<{ loaded: RosterOnDay; more: GridColumn<CrewOnDay>[] }>()
defineEmits<{ show: [crew: string] }>()

const rows = computed(() => crewsOn(loaded.people, loaded.catalogue.crews, loaded.day))

function leaderText({ leader, members, available }: CrewOnDay): string {
  const person = members.find(({ id }) => id === leader)
  if (!person) return t('roster.crew.noLeader')
  return available.includes(person) ? person.name : t('roster.crew.leaderAway', { name: person.name })
}

const columns = computed((): GridColumn<CrewOnDay>[] => {
  const bases = byId(loaded.catalogue.bases)
  return [
    { key: 'name', title: t('roster.field.crew'), value: ({ name }) => name },
    { title: t('common.base'), value: ({ members: [first] }) => (first ? known(bases, first.base).name : null) },
    { key: 'leader', title: t('catalogue.field.leader'), value: leaderText },
    ...more
  ]
})
</script>

<template>
  <DataGrid class="grow" :label="t('catalogue.tab.crews')" :rows="rows" :columns="columns" :row-key="({ id }) => id">
    <template #name="{ row }">
      <button
        type="button"
        class="link crew"
        :aria-label="t('roster.crew.show', { name: row.name })"
        @click="$emit('show', row.id)"
      >
        {{ row.name }}
      </button>
    </template>
    <template #leader="{ row }">
      <span :class="{ warning: !row.available.some(({ id }) => id === row.leader) }">{{ leaderText(row) }}</span>
    </template>
    <template #actions="{ row }"><slot :crew="row" /></template>
  </DataGrid>
</template>

<style scoped>
.crew {
  line-height: 24px;
}
</style>
