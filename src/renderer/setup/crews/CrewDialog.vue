<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { LIMITS } from '@shared/limits'
import type { Crew } from '@shared/model/case'
import { labelOf } from '@shared/model/problem'
import { membersByCrew, withCrew } from '@shared/setup/crews'
import { without } from '@shared/setup/paths'
import { searched } from '@shared/text/search'
import ChoiceField from '../../components/ChoiceField.vue'
import { choicesOf, optionsOf } from '../../components/choices'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import SearchField from '../../components/SearchField.vue'
import { toggled } from '../../components/selection'
import { t } from '../../i18n'
import { useEditor } from '../editor'

const { crew } = defineProps<{ crew: Crew | null }>()
const emit = defineEmits<{ close: [] }>()

const MOST_OFFERED = 60

const editor = useEditor()
const byCrew = membersByCrew(editor.case)
const present = (crew && byCrew.get(crew.id)) ?? []
const individuals = byCrew.get(undefined) ?? []
const possibleBases = new Set((crew ? present : individuals).map(({ base }) => base))
const bases = optionsOf(editor.case.bases.filter(({ id }) => possibleBases.has(id)))

const name = ref(crew?.name ?? t('crews.numbered', { number: (editor.case.crews?.length ?? 0) + 1 }))
const vehicle = ref(crew?.vehicle ?? '')
const base = ref(bases[0].value)
const leader = ref(crew?.leader ?? null)
const ticked = shallowRef<ReadonlySet<string>>(new Set(present.map(({ id }) => id)))
const query = ref('')

const atBase = computed(() => individuals.filter((person) => person.base === base.value))
const members = computed(() => [...present, ...atBase.value].filter(({ id }) => ticked.value.has(id)))
const lists = computed(() => {
  const found = new Set(
    searched(atBase.value, query.value, (person) => [person.name, person.id]).slice(0, MOST_OFFERED)
  )
  return [
    { legend: t('crews.members'), people: present },
    {
      legend: t('crews.individuals'),
      people: atBase.value.filter((one) => found.has(one) || ticked.value.has(one.id))
    }
  ].filter(({ people }) => people.length)
})
const chosenLeader = computed({
  get: () => members.value.find(({ id }) => id === leader.value)?.id ?? null,
  set: (id) => (leader.value = id)
})
const tooMany = computed(() => members.value.length > LIMITS.crewSize)

function apply(): void {
  if (tooMany.value || !members.value.length) return
  const changed = {
    ...(crew && without(crew, 'leader', 'vehicle')),
    id: crew?.id ?? editor.ids()('own-crew-'),
    name: name.value.trim(),
    ...(chosenLeader.value && { leader: chosenLeader.value }),
    ...(vehicle.value.trim() && { vehicle: vehicle.value.trim() })
  }
  editor.change(withCrew(editor.case, changed, new Set(members.value.map(({ id }) => id))))
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="t(crew ? 'crews.changeTitle' : 'crews.formTitle')"
    :width="760"
    :action="t('common.apply')"
    :disabled="tooMany || !members.length"
    @close="emit('close')"
    @submit="apply"
  >
    <div class="field-grid">
      <FormField :label="t('crews.name')"
        ><input v-model="name" class="control" :maxlength="LIMITS.textLength"
      /></FormField>
      <FormField :label="t('crews.vehicle')"
        ><input v-model="vehicle" class="control" :maxlength="LIMITS.textLength"
      /></FormField>
      <FormField :label="t('common.base')"
        ><ChoiceField v-model="base" :options="bases" :disabled="bases.length < 2"
      /></FormField>
    </div>
    <SearchField v-if="atBase.length > MOST_OFFERED" v-model="query" />
    <fieldset v-for="{ legend, people } in lists" :key="legend" class="tick-boxes">
      <legend>{{ legend }}</legend>
      <label v-for="person in people" :key="person.id" class="choice">
        <input type="checkbox" :checked="ticked.has(person.id)" @change="ticked = toggled(ticked, person.id)" />{{
          labelOf(person)
        }}
      </label>
    </fieldset>
    <p v-if="tooMany" class="small trouble" role="alert">{{ t('crews.tooMany', { most: LIMITS.crewSize }) }}</p>
    <p v-else class="small muted">{{ t('crews.leftOut') }}</p>
    <FormField :label="t('crews.leader')">
      <ChoiceField v-model="chosenLeader" :options="choicesOf(t('common.none'), members)" />
    </FormField>
  </FormDialog>
</template>
