<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { Catalogue } from '@shared/roster/catalogue'
import { PERSON_DEFAULTS, personSchema, type Person } from '@shared/roster/people'
import { today } from '@shared/text/dates'
import type { MessageKey } from '@shared/text/message'
import { call } from '../../api'
import ChoiceField from '../../components/ChoiceField.vue'
import { choicesOf } from '../../components/choices'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import NumberField from '../../components/NumberField.vue'
import { t } from '../../i18n'
import { notify } from '../../shell/feedback'
import AllowedTasks from './AllowedTasks.vue'
import AvailabilityFields from './AvailabilityFields.vue'
import BaseField from './BaseField.vue'
import DayField from './DayField.vue'
import { useForm } from './form'
import WeeklyFields from './WeeklyFields.vue'

const { people } = defineProps<{ catalogue: Catalogue; people: string[] }>()
const emit = defineEmits<{ close: []; saved: [] }>()

const entered = reactive({ ...PERSON_DEFAULTS, base: '', retiredOn: today() as string | null })

const EDITS = {
  base: ['common.base', () => ({ base: entered.base })],
  crew: ['roster.field.crew', () => ({ crew: entered.crew })],
  availability: [
    'roster.field.availability',
    () => ({ available: entered.available, awayFrom: entered.awayFrom, awayUntil: entered.awayUntil })
  ],
  weekly: ['roster.field.weekly', () => ({ weekly: entered.weekly })],
  maxHours: ['roster.field.maxHours', () => ({ maxHours: entered.maxHours })],
  tasks: ['roster.field.tasks', () => ({ tasks: entered.tasks })],
  weight: ['roster.field.weight', () => ({ weight: entered.weight })],
  retire: ['roster.bulk.retire', () => ({ retiredOn: entered.retiredOn ?? '' })],
  bringBack: ['roster.bulk.bringBack', () => ({ retiredOn: null })]
} satisfies Record<string, [label: MessageKey, change: () => Partial<Person>]>
type Edit = keyof typeof EDITS

const edit = ref<Edit>('base')
const options = computed(() => (Object.keys(EDITS) as Edit[]).map((value) => ({ value, label: t(EDITS[value][0]) })))

const { mistake, submit } = useForm(
  personSchema.partial(),
  () => EDITS[edit.value][1](),
  async (change) => {
    notify(t('roster.bulk.done', { count: await call('roster.updatePeople', { people, change }) }))
    emit('saved')
  }
)
</script>

<template>
  <FormDialog
    :title="t('roster.bulk.title', { count: people.length })"
    :action="t('common.apply')"
    :width="edit === 'weekly' ? 720 : undefined"
    @close="$emit('close')"
    @submit="submit"
  >
    <FormField :label="t('roster.bulk.what')"><ChoiceField v-model="edit" :options="options" /></FormField>
    <template v-if="edit === 'base'">
      <BaseField v-model="entered.base" :bases="catalogue.bases" :mistake="mistake('base')" />
      <p v-if="catalogue.crews.length" class="muted small">{{ t('roster.hint.crew') }}</p>
    </template>
    <FormField v-else-if="edit === 'crew'" :label="t('roster.field.crew')"
      ><ChoiceField v-model="entered.crew" :options="choicesOf(t('roster.crew.none'), catalogue.crews)"
    /></FormField>
    <AvailabilityFields
      v-else-if="edit === 'availability'"
      v-model:available="entered.available"
      v-model:away-from="entered.awayFrom"
      v-model:away-until="entered.awayUntil"
      :mistake="mistake"
    />
    <WeeklyFields v-else-if="edit === 'weekly'" v-model="entered.weekly" :mistake="mistake" />
    <FormField
      v-else-if="edit === 'maxHours'"
      :label="t('roster.field.maxHours')"
      :hint="t('availability.form.noLimit')"
      :mistake="mistake('maxHours')"
      ><NumberField v-model="entered.maxHours" unit="hours"
    /></FormField>
    <AllowedTasks v-else-if="edit === 'tasks'" v-model="entered.tasks" :tasks="catalogue.tasks" />
    <FormField
      v-else-if="edit === 'weight'"
      :label="t('roster.field.weight')"
      :hint="t('roster.hint.weight')"
      :mistake="mistake('weight')"
      ><NumberField v-model="entered.weight"
    /></FormField>
    <FormField
      v-else-if="edit === 'retire'"
      :label="t('roster.field.retiredOn')"
      :hint="t('person.retire.text')"
      :mistake="mistake('retiredOn')"
      ><DayField v-model="entered.retiredOn"
    /></FormField>
  </FormDialog>
</template>
