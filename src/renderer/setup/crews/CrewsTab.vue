<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef } from 'vue'
import type { Crew, Rescuer } from '@shared/model/case'
import { byId } from '@shared/records'
import { membersByCrew, withCrewsSplit } from '@shared/setup/crews'
import { nameById, nameOf } from '@shared/text/names'
import { searched } from '@shared/text/search'
import DataGrid from '../../components/DataGrid.vue'
import EmptyState from '../../components/EmptyState.vue'
import type { GridColumn } from '../../components/grid-column'
import SearchField from '../../components/SearchField.vue'
import { t } from '../../i18n'
import { notify } from '../../shell/feedback'
import { useEditor } from '../editor'
import CrewDialog from './CrewDialog.vue'

const editor = useEditor()
const query = ref('')
/** Null for a crew that is being formed. */
const editing = shallowRef<Crew | null>()

const crews = computed(() => editor.case.crews ?? [])
const members = computed(() => membersByCrew(editor.case))
const bases = computed(() => byId(editor.case.bases))
const membersOf = ({ id }: Crew): Rescuer[] => members.value.get(id) ?? []
const individuals = computed(() => members.value.get(undefined)?.length ?? 0)
const rows = computed(() =>
  searched(crews.value, query.value, (crew) => [crew.name, crew.vehicle, ...membersOf(crew).map(nameOf)])
)

const columns = computed((): GridColumn<Crew>[] => [
  { key: 'name', title: t('crews.crew'), value: nameOf },
  { title: t('common.base'), value: (crew) => nameById(bases.value, membersOf(crew).at(0)?.base ?? '') },
  { title: t('crews.leader'), value: (crew) => membersOf(crew).find(({ id }) => id === crew.leader)?.name ?? null },
  { title: t('crews.vehicle'), value: ({ vehicle }) => vehicle ?? null },
  { title: t('setup.tab.people'), value: (crew) => membersOf(crew).length, numeric: true, width: 76 },
  {
    key: 'members',
    title: t('crews.members'),
    text: (crew) => membersOf(crew).map(nameOf).join(t('common.listSeparator')),
    widest: 420
  },
  ...(editor.readOnly ? [] : [{ key: 'action', title: t('common.actions'), width: 80 }])
])

function split(crew: Crew): void {
  editor.change(withCrewsSplit(editor.case, [crew.id]))
  notify(t('crews.wasSplit', { name: nameOf(crew) }))
}
</script>

<template>
  <template v-if="crews.length">
    <div class="row">
      <SearchField v-model="query" />
      <p class="grow muted">{{ t('crews.summary', { count: crews.length, individuals }) }}</p>
      <NButton size="small" :disabled="editor.readOnly || !individuals" @click="editing = null">{{
        t('crews.form')
      }}</NButton>
    </div>
    <DataGrid class="grow" :label="t('setup.tab.crews')" :rows :columns :row-key="({ id }) => id">
      <template v-if="!editor.readOnly" #name="{ row }">
        <button type="button" class="link" @click="editing = row">{{ nameOf(row) }}</button>
      </template>
      <template #members="{ row }">
        <span class="two-lines">{{ membersOf(row).map(nameOf).join(t('common.listSeparator')) }}</span>
      </template>
      <template #action="{ row }">
        <button
          type="button"
          class="link"
          :aria-label="t('crews.splitNamed', { name: nameOf(row) })"
          @click="split(row)"
        >
          {{ t('crews.split') }}
        </button>
      </template>
    </DataGrid>
  </template>
  <EmptyState v-else :title="t('crews.noneTitle')" :text="t('crews.noneText')">
    <NButton :disabled="editor.readOnly || !individuals" @click="editing = null">{{ t('crews.form') }}</NButton>
  </EmptyState>
  <CrewDialog v-if="editing !== undefined" :crew="editing" @close="editing = undefined" />
</template>
