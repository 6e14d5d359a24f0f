<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue'
import type { RosterOnDay } from '@shared/api/roster'
import { LIMITS } from '@shared/limits'
import { refusal } from '@shared/refusal'
import { catalogueCrewSchema, type CatalogueCrew } from '@shared/roster/catalogue'
import { statusOn, type PersonOnDay } from '@shared/roster/people'
import { today } from '@shared/text/dates'
import { searched } from '@shared/text/search'
import { call } from '../../api'
import { freeId } from '../../catalogue/item-fields'
import ChoiceField from '../../components/ChoiceField.vue'
import { choicesOf, optionsOf } from '../../components/choices'
import DataGrid from '../../components/DataGrid.vue'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import type { GridColumn } from '../../components/grid-column'
import NoticeBar from '../../components/NoticeBar.vue'
import SearchField from '../../components/SearchField.vue'
import { toggled } from '../../components/selection'
import { t } from '../../i18n'
import { crewColumns, idColumn, nameColumn, pickColumn } from '../columns'
import FieldGrid from './FieldGrid.vue'
import { useForm } from './form'

// Edits `crew`, or else forms one, starting from `people`.
const { roster, crew, people } = defineProps<{ roster: RosterOnDay; crew?: CatalogueCrew; people: string[] }>()
const emit = defineEmits<{ close: []; saved: [] }>()

const { catalogue } = roster
const now = today()
const isRetired = (person: PersonOnDay): boolean => statusOn(person, now) === 'retired'
const first = new Set(crew ? roster.people.filter((person) => person.crew === crew.id).map(({ id }) => id) : people)
const entered = reactive({
  id: crew?.id ?? freeId(catalogue.crews, 'crews'),
  name: crew?.name ?? '',
  vehicle: crew?.vehicle ?? ''
})

const current = roster.people.filter((person) => !isRetired(person))
const base = ref(current.find(({ id }) => first.has(id))?.base ?? catalogue.bases[0].id)
const ticked = shallowRef<ReadonlySet<string>>(first)
// The members come first, and keep their places while others are ticked.
const candidates = computed(() =>
  current
    .filter((person) => person.base === base.value)
    .sort((a, b) => Number(first.has(b.id)) - Number(first.has(a.id)))
)
const members = computed(() => candidates.value.filter(({ id }) => ticked.value.has(id)))
const elsewhere = computed(() => current.filter((person) => ticked.value.has(person.id) && person.base !== base.value))

const chosenLeader = ref(crew?.leader ?? null)
const leader = computed({
  get: () => members.value.find(({ id }) => id === chosenLeader.value)?.id ?? null,
  set: (id) => (chosenLeader.value = id)
})

const search = ref('')
const rows = computed(() => searched(candidates.value, search.value, ({ id, name }) => [id, name]))
const columns = computed((): GridColumn<PersonOnDay>[] => [
  pickColumn(),
  idColumn(),
  nameColumn(),
  ...crewColumns(catalogue, t('roster.crew.otherCrew'))
])

const { mistake, submit } = useForm(
  catalogueCrewSchema,
  () => ({ ...entered, leader: leader.value }),
  async (value) => {
    if (!members.value.length) throw refusal('roster.crew.nobody')
    const retired = roster.people.filter((person) => person.crew === value.id && isRetired(person))
    await call('roster.saveCrew', { crew: value, members: [...members.value, ...retired].map(({ id }) => id) })
    emit('saved')
  }
)
</script>

<template>
  <FormDialog
    :title="crew ? t('roster.editNamed', { name: crew.name }) : t('crews.formTitle')"
    :width="820"
    @close="$emit('close')"
    @submit="submit"
  >
    <FieldGrid>
      <FormField :label="t('catalogue.field.name')" :mistake="mistake('name')"
        ><input v-model="entered.name" class="control"
      /></FormField>
      <FormField :label="t('catalogue.field.vehicle')" :mistake="mistake('vehicle')"
        ><input v-model="entered.vehicle" class="control"
      /></FormField>
      <FormField :label="t('common.base')"
        ><ChoiceField v-model="base" :options="optionsOf(catalogue.bases)"
      /></FormField>
      <FormField :label="t('catalogue.field.leader')"
        ><ChoiceField v-model="leader" :options="choicesOf(t('roster.crew.noLeader'), members)"
      /></FormField>
    </FieldGrid>
    <NoticeBar v-if="elsewhere.length" tone="warning">{{
      t('roster.crew.elsewhere', { count: elsewhere.length })
    }}</NoticeBar>
    <div class="row">
      <h3 class="grow" :class="{ trouble: members.length > LIMITS.crewSize }">
        {{ t('roster.crew.membersChosen', { count: members.length, limit: LIMITS.crewSize }) }}
      </h3>
      <SearchField v-model="search" size="26" :placeholder="t('roster.crew.search')" @keydown.enter.prevent />
    </div>
    <DataGrid class="members" :label="t('crews.members')" :rows="rows" :columns="columns" :row-key="({ id }) => id">
      <template #pick="{ row }">
        <input
          type="checkbox"
          :checked="ticked.has(row.id)"
          :aria-label="t('common.selectPerson', { name: row.name, id: row.id })"
          @change="ticked = toggled(ticked, row.id)"
        />
      </template>
    </DataGrid>
  </FormDialog>
</template>

<style scoped>
.members {
  height: min(320px, 42vh);
}
</style>
