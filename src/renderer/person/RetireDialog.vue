<script setup lang="ts">
import { ref } from 'vue'
import { daySchema } from '@shared/text/day'
import type { Person } from '@shared/roster/people'
import { today } from '@shared/text/dates'
import { call } from '../api'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import { t } from '../i18n'
import DayField from '../roster/forms/DayField.vue'
import { useForm } from '../roster/forms/form'

const { person } = defineProps<{ person: Person }>()
const emit = defineEmits<{ close: []; saved: [] }>()

const day = ref<string | null>(today())
const { mistake, submit } = useForm(
  daySchema,
  () => day.value,
  async (retiredOn) => {
    await call('roster.updatePeople', { people: [person.id], change: { retiredOn } })
    emit('saved')
  }
)
</script>

<template>
  <FormDialog
    :title="t('person.retire.title', { name: person.name })"
    :action="t('person.retire.action')"
    @close="$emit('close')"
    @submit="submit"
  >
    <FormField :label="t('roster.field.retiredOn')" :hint="t('person.retire.text')" :mistake="mistake()"
      ><DayField v-model="day"
    /></FormField>
  </FormDialog>
</template>
