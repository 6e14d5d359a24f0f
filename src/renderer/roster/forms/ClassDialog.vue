<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue'
import type { RosterOnDay } from '@shared/api/roster'
import { byId, groupBy, known } from '@shared/records'
import { refusal } from '@shared/refusal'
import { trainingSchema } from '@shared/roster/entries'
import { filterPeople, NO_FILTER } from '../filter'
import type { PersonOnDay } from '@shared/roster/people'
import { call } from '../../api'
import ChoiceField from '../../components/ChoiceField.vue'
import { optionsOf } from '../../components/choices'
import DataGrid from '../../components/DataGrid.vue'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import type { GridColumn } from '../../components/grid-column'
import NumberField from '../../components/NumberField.vue'
import SearchField from '../../components/SearchField.vue'
import { toggled } from '../../components/selection'
import { t } from '../../i18n'
import { notify } from '../../shell/feedback'
import { baseColumn, idColumn, nameColumn, pickColumn } from '../columns'
import DayField from './DayField.vue'
import { fieldsOf, factFrom, dayHint } from './entry-fields'
import FieldGrid from './FieldGrid.vue'
import { useForm } from './form'

const { roster, people } = defineProps<{ roster: RosterOnDay; people: string[] }>()
const emit = defineEmits<{ close: []; saved: [] }>()

const entered = reactive(fieldsOf({ kind: 'training' }))
const attending = shallowRef<ReadonlySet<string>>(new Set(people))
const levels = reactive(new Map<string, number | null>())
const search = ref('')
const onlyAttending = ref(people.length > 0)

const skills = computed(() => [{ value: '', label: t('roster.choose') }, ...optionsOf(roster.catalogue.skills)])
const rows = computed(() => {
  const status = onlyAttending.value ? 'everyone' : 'current'
  const found = filterPeople(
    roster.people,
    { ...NO_FILTER, status, search: search.value },
    roster.catalogue,
    roster.day
  )
  return onlyAttending.value ? found.filter(({ id }) => attending.value.has(id)) : found
})
const columns = computed((): GridColumn<PersonOnDay>[] => [
  pickColumn(),
  idColumn(),
  nameColumn(),
  baseColumn(roster.catalogue),
  { key: 'level', title: t('roster.field.assessedLevel'), width: 130 }
])

function isLevel(id: string): boolean {
  const level = levels.get(id) ?? 0
  return level >= 0 && level <= 1
}

const { mistake, submit } = useForm(
  trainingSchema,
  () => factFrom(entered),
  async (training) => {
    const ids = [...attending.value]
    if (!ids.length) throw refusal('roster.class.nobody')
    const id = ids.find((candidate) => !isLevel(candidate))
    if (id !== undefined) throw refusal('roster.class.badLevel', { id, name: known(byId(roster.people), id).name })
    const alike = groupBy(ids, (person) => levels.get(person) ?? undefined)
    await call(
      'roster.addEntries',
      [...alike].map(([level, people]) => ({ people, fact: { ...training, level } }))
    )
    notify(t('roster.class.done', { count: ids.length }))
    emit('saved')
  }
)
</script>

<template>
  <FormDialog
    :title="t('roster.class.title')"
    :action="t('roster.class.save', { count: attending.size })"
    :width="820"
    @close="$emit('close')"
    @submit="submit"
  >
    <FieldGrid>
      <FormField :label="t('roster.field.course')" :mistake="mistake('course')"
        ><input v-model.trim="entered.course" class="control"
      /></FormField>
      <FormField :label="t('common.date')" :hint="dayHint(entered.day)" :mistake="mistake('day')"
        ><DayField v-model="entered.day"
      /></FormField>
      <FormField :label="t('common.skill')" :mistake="mistake('skill')"
        ><ChoiceField v-model="entered.skill" :options="skills"
      /></FormField>
      <FormField :label="t('roster.field.hours')" :mistake="mistake('hours')"
        ><NumberField v-model="entered.hours" unit="hours"
      /></FormField>
    </FieldGrid>
    <div class="row">
      <h3 class="grow">{{ t('roster.class.attendees') }}</h3>
      <label class="choice"
        ><input v-model="onlyAttending" type="checkbox" />{{
          t('roster.class.onlyAttending', { count: attending.size })
        }}</label
      >
      <SearchField
        v-model="search"
        size="26"
        :placeholder="t('roster.filter.search')"
        @input="onlyAttending = false"
        @keydown.enter.prevent
      />
    </div>
    <DataGrid
      class="attendees"
      :label="t('roster.class.attendees')"
      :rows="rows"
      :columns="columns"
      :row-key="(row) => row.id"
    >
      <template #pick="{ row }">
        <input
          type="checkbox"
          :checked="attending.has(row.id)"
          :aria-label="t('common.selectPerson', { name: row.name, id: row.id })"
          @change="attending = toggled(attending, row.id)"
        />
      </template>
      <template #level="{ row }">
        <NumberField
          v-if="attending.has(row.id)"
          class="in-row"
          :model-value="levels.get(row.id)"
          :aria-label="t('roster.class.levelOf', { name: row.name, id: row.id })"
          :aria-invalid="!isLevel(row.id)"
          @update:model-value="levels.set(row.id, $event ?? null)"
        />
      </template>
    </DataGrid>
    <p class="muted small">{{ t('roster.class.hint') }}</p>
  </FormDialog>
</template>

<style scoped>
.attendees {
  height: min(320px, 42vh);
}
</style>
