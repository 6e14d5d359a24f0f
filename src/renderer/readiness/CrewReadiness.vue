<script setup lang="ts">
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import type { RosterOnDay } from '@shared/api/roster'
import type { CrewOnDay } from '@shared/roster/crews'
import { NO_FILTER } from '../roster/filter'
import { isReady } from '@shared/roster/readiness'
import type { GridColumn } from '../components/grid-column'
import { t } from '../i18n'
import CrewGrid from '../roster/CrewGrid.vue'
import { useRoster } from '../roster/store'

type Column = GridColumn<CrewOnDay>

const { loaded } = defineProps<{ loaded: RosterOnDay }>()
const router = useRouter()
const roster = useRoster()

const columns = computed((): Column[] => [
  {
    title: t('readiness.crews.available'),
    value: ({ available }) => available.length,
    text: ({ available, members }) =>
      t('readiness.crews.ofMembers', { count: available.length, members: members.length }),
    numeric: true,
    width: 90
  },
  ...loaded.catalogue.tasks.map((task): Column => {
    const value = ({ available }: CrewOnDay): number => available.filter((person) => isReady(person, task)).length
    return { key: `task:${task.id}`, title: task.name, value, numeric: true, width: 104 }
  })
])

async function show(crew: string): Promise<void> {
  roster.filter = { ...NO_FILTER, crew }
  await router.push({ name: 'roster' })
}
</script>

<template>
  <CrewGrid :loaded="loaded" :more="columns" @show="show" />
  <p class="muted small">{{ t('readiness.crews.explain') }}</p>
</template>
