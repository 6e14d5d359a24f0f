<script setup lang="ts">
import { reactive, watch } from 'vue'
import type { Catalogue } from '@shared/roster/catalogue'
import { PERSON_DEFAULTS, personSchema, type Person } from '@shared/roster/people'
import { call } from '../../api'
import ChoiceField from '../../components/ChoiceField.vue'
import { choicesOf } from '../../components/choices'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import NumberField from '../../components/NumberField.vue'
import { t } from '../../i18n'
import AbsenceFields from './AbsenceFields.vue'
import AllowedTasks from './AllowedTasks.vue'
import BaseField from './BaseField.vue'
import FieldGrid from './FieldGrid.vue'
import FieldGroup from './FieldGroup.vue'
import { useForm } from './form'
import WeeklyFields from './WeeklyFields.vue'

// Without `person`, it adds one.
const { person } = defineProps<{ catalogue: Catalogue; person?: Person }>()
const emit = defineEmits<{ close: []; saved: [id: string] }>()

const entered = reactive({ id: '', name: '', base: '', ...PERSON_DEFAULTS, ...person })
watch(
  () => entered.base,
  (base) => person && (entered.crew = base === person.base ? person.crew : null)
)

/** Only what the user changed, so that an import which ran meanwhile keeps the rest. */
function changesTo(before: Person, after: Person): Partial<Person> {
  return Object.fromEntries(
    Object.entries(after).filter(
      ([field, value]) => JSON.stringify(value) !== JSON.stringify(before[field as keyof Person])
    )
  )
}

const { mistake, submit } = useForm(
  personSchema,
  () => ({ ...entered, id: person?.id ?? entered.id.trim() }),
  async (value) => {
    if (person) await call('roster.updatePeople', { people: [person.id], change: changesTo(person, value) })
    else await call('roster.addPerson', value)
    emit('saved', value.id)
  }
)
</script>

<template>
  <FormDialog
    :title="person ? t('roster.editNamed', { name: person.name }) : t('roster.addPerson')"
    :width="720"
    @close="$emit('close')"
    @submit="submit"
  >
    <FieldGrid>
      <FormField v-if="!person" :label="t('common.id')" :hint="t('roster.hint.id')" :mistake="mistake('id')"
        ><input v-model="entered.id" class="control"
      /></FormField>
      <FormField :label="t('common.name')" :mistake="mistake('name')"
        ><input v-model="entered.name" class="control"
      /></FormField>
      <BaseField v-model="entered.base" :bases="catalogue.bases" :mistake="mistake('base')" />
      <FormField :label="t('common.phone')" :mistake="mistake('phone')"
        ><input v-model.trim="entered.phone" class="control" type="tel"
      /></FormField>
      <FormField :label="t('roster.field.email')" :mistake="mistake('email')"
        ><input v-model.trim="entered.email" class="control" inputmode="email"
      /></FormField>
      <FormField v-if="catalogue.crews.length" :label="t('roster.field.crew')"
        ><ChoiceField v-model="entered.crew" :options="choicesOf(t('roster.crew.none'), catalogue.crews)"
      /></FormField>
      <FormField :label="t('roster.field.weight')" :hint="t('roster.hint.weight')" :mistake="mistake('weight')"
        ><NumberField v-model="entered.weight"
      /></FormField>
    </FieldGrid>
    <AllowedTasks v-model="entered.tasks" :tasks="catalogue.tasks" />
    <FieldGroup :label="t('roster.field.availability')">
      <label class="choice"
        ><input type="checkbox" :checked="!entered.available" @change="entered.available = !entered.available" />{{
          t('person.unavailable')
        }}</label
      >
      <AbsenceFields v-model="entered.absences" :mistake="mistake" />
      <WeeklyFields v-model="entered.weekly" :mistake="mistake" />
      <FormField
        class="hours"
        :label="t('roster.field.maxHours')"
        :hint="t('availability.form.noLimit')"
        :mistake="mistake('maxHours')"
        ><NumberField v-model="entered.maxHours" unit="hours"
      /></FormField>
    </FieldGroup>
    <FormField :label="t('roster.field.notes')" :mistake="mistake('notes')">
      <textarea v-model="entered.notes" class="control" rows="2" />
    </FormField>
  </FormDialog>
</template>

<style scoped>
.hours {
  width: 218px;
}
</style>
