<script setup lang="ts">
import { computed } from 'vue'
import type { RosterOnDay } from '@shared/api/roster'
import type { CatalogueCrew } from '@shared/roster/catalogue'
import type { CrewOnDay } from '@shared/roster/crews'
import { call } from '../api'
import EmptyState from '../components/EmptyState.vue'
import type { GridColumn } from '../components/grid-column'
import { t } from '../i18n'
import { confirmDelete } from '../shell/feedback'
import CrewGrid from './CrewGrid.vue'
import RowActions from './RowActions.vue'

defineProps<{ loaded: RosterOnDay }>()
const emit = defineEmits<{ show: [crew: string]; edit: [crew: CatalogueCrew]; changed: [] }>()

const columns = computed((): GridColumn<CrewOnDay>[] => [
  { title: t('catalogue.field.vehicle'), value: ({ vehicle }) => vehicle },
  { title: t('crews.members'), value: ({ members }) => members.length, numeric: true, width: 90 },
  { key: 'actions', title: t('common.actions'), width: 120 }
])

async function disband({ id, name }: CatalogueCrew): Promise<void> {
  if (!(await confirmDelete(t('catalogue.deleteTitle', { name }), t('roster.crew.disbandText')))) return
  await call('roster.disbandCrew', { crew: id })
  emit('changed')
}
</script>

<template>
  <CrewGrid
    v-if="loaded.catalogue.crews.length"
    v-slot="{ crew }"
    :loaded="loaded"
    :more="columns"
    @show="$emit('show', $event)"
  >
    <RowActions
      :subject="crew.name"
      :edit-label="t('common.edit')"
      @edit="$emit('edit', crew)"
      @delete="disband(crew)"
    />
  </CrewGrid>
  <EmptyState v-else :title="t('roster.crew.empty')" :text="t('catalogue.about.crews')" />
</template>
