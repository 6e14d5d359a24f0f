<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef } from 'vue'
import type { RosterState } from '@shared/api/incidents'
import type { Rescuer } from '@shared/model/case'
import { tidyCrews } from '@shared/setup/crews'
import { takesPart } from '@shared/setup/reach'
import { withWillingness, type WillingnessChange } from '@shared/setup/willingness'
import { nameOf } from '@shared/text/names'
import { searchable } from '@shared/text/search'
import ChoiceField from '../../components/ChoiceField.vue'
import { choicesOf } from '../../components/choices'
import DataGrid from '../../components/DataGrid.vue'
import EmptyState from '../../components/EmptyState.vue'
import SearchField from '../../components/SearchField.vue'
import SelectAll from '../../components/SelectAll.vue'
import { toggled } from '../../components/selection'
import { t } from '../../i18n'
import { useEditor } from '../editor'
import { peopleColumns } from './people-columns'
import WillingnessDialog from './WillingnessDialog.vue'

defineProps<{ roster: RosterState | undefined }>()
defineEmits<{ take: [] }>()

const editor = useEditor()
const people = computed(() => editor.case.rescuers)
const isAvailableSometime = (person: Rescuer): boolean => takesPart(person, editor.case.scenarios)

const FILTERS = {
  everyone: (): boolean => true,
  available: isAvailableSometime,
  unavailable: (person: Rescuer): boolean => !isAvailableSometime(person),
  limited: ({ tasks, declinedSites, unavailableIn, redispatch, availableFrom }: Rescuer): boolean =>
    Boolean(tasks || declinedSites?.length || unavailableIn?.length || redispatch === false || availableFrom)
}

const search = ref('')
const base = ref<string | null>(null)
const filter = ref<keyof typeof FILTERS>('everyone')
const bases = computed(() => choicesOf(t('common.allBases'), editor.case.bases))
const filters = computed(() =>
  (Object.keys(FILTERS) as (keyof typeof FILTERS)[]).map((value) => ({
    value,
    label: t(`setup.people.filter.${value}`)
  }))
)

const searched = computed(() => people.value.map(({ id, name }) => [searchable(id), searchable(name)]))
const shown = computed(() => {
  const text = searchable(search.value)
  const ids = new Set(text.split(/[ ,;]+/))
  const isFound = ([id, name]: string[]): boolean => id.includes(text) || name.includes(text) || ids.has(id)
  return people.value.filter(
    (person, at) =>
      (base.value ?? person.base) === person.base &&
      FILTERS[filter.value](person) &&
      (!text || isFound(searched.value[at]))
  )
})

const ticked = shallowRef<ReadonlySet<string>>(new Set())
/** Someone whom a filter hides is never changed. */
const chosen = computed(() => shown.value.filter(({ id }) => ticked.value.has(id)))
const editing = shallowRef<Rescuer[]>()

function apply(whom: Rescuer[], change: WillingnessChange): void {
  const affected = new Set(whom)
  const { tasks } = editor.case
  const rescuers = people.value.map((person) =>
    affected.has(person) ? withWillingness(person, change, tasks) : person
  )
  editor.change(tidyCrews({ ...editor.case, rescuers }))
  editing.value = undefined
}

function mark(available: boolean): void {
  apply(chosen.value, { scenarios: new Map(editor.case.scenarios.map(({ id }) => [id, available])) })
}
</script>

<template>
  <div class="row">
    <p class="grow">
      <b>{{
        t('setup.people.count', { available: people.filter(isAvailableSometime).length, count: people.length })
      }}</b>
      <span v-if="roster" class="muted source">{{
        roster.takenAsOf ? t('incidents.roster.follows') : t('incidents.roster.fromFile')
      }}</span>
    </p>
    <NButton v-if="roster && !roster.takenAsOf" size="small" :disabled="editor.readOnly" @click="$emit('take')">{{
      t('incidents.roster.take')
    }}</NButton>
  </div>
  <template v-if="people.length">
    <div class="row">
      <SearchField v-model="search" class="search" :placeholder="t('setup.people.search')" />
      <ChoiceField v-model="base" class="bases" :options="bases" :aria-label="t('common.base')" />
      <ChoiceField v-model="filter" :options="filters" :aria-label="t('common.show')" />
    </div>
    <div v-if="!editor.readOnly" class="row">
      <SelectAll
        class="all"
        :shown="shown.length"
        :selected="chosen.length"
        @select="ticked = new Set($event ? shown.map(({ id }) => id) : [])"
      />
      <NButton size="small" :disabled="!chosen.length" @click="mark(true)">{{
        t('setup.people.markAvailable')
      }}</NButton>
      <NButton size="small" :disabled="!chosen.length" @click="mark(false)">{{
        t('setup.people.markUnavailable')
      }}</NButton>
      <NButton size="small" :disabled="!chosen.length" @click="editing = chosen">{{
        t('setup.people.willingness')
      }}</NButton>
      <span class="muted" role="status">{{ t('common.selected', { count: chosen.length }) }}</span>
    </div>
    <DataGrid
      class="grow"
      :label="t('setup.tab.people')"
      :rows="shown"
      :columns="peopleColumns(editor.case)"
      :row-key="({ id }) => id"
    >
      <template #chosen="{ row }">
        <input
          type="checkbox"
          :checked="ticked.has(row.id)"
          :disabled="editor.readOnly"
          :aria-label="t('common.selectPerson', { name: row.name, id: row.id })"
          @change="ticked = toggled(ticked, row.id)"
        />
      </template>
      <template v-if="!editor.readOnly" #name="{ row }">
        <button type="button" class="link" @click="editing = [row]">{{ nameOf(row) }}</button>
      </template>
    </DataGrid>
  </template>
  <EmptyState v-else :title="t('setup.people.noneTitle')" :text="t('setup.people.noneText')">
    <RouterLink :to="{ name: 'importing' }">{{ t('incidents.importRoster') }}</RouterLink>
  </EmptyState>
  <WillingnessDialog v-if="editing" :people="editing" @close="editing = undefined" @apply="apply(editing, $event)" />
</template>

<style scoped>
.source {
  margin-left: 8px;
}
.search {
  width: 320px;
}
.bases.bases {
  max-width: 260px;
}
.all {
  margin: 0 8px 0 11px;
}
</style>
