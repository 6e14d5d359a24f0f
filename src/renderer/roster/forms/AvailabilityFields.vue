<script setup lang="ts">
import FormField from '../../components/FormField.vue'
import { t } from '../../i18n'
import DayField from './DayField.vue'
import FieldGrid from './FieldGrid.vue'
import FieldGroup from './FieldGroup.vue'

defineProps<{ mistake: (field: 'awayFrom' | 'awayUntil') => string | undefined }>()
const available = defineModel<boolean>('available', { required: true })
const awayFrom = defineModel<string | null>('awayFrom', { required: true })
const awayUntil = defineModel<string | null>('awayUntil', { required: true })
</script>

<template>
  <FieldGroup :label="t('roster.field.availability')">
    <label class="choice"
      ><input type="checkbox" :checked="!available" @change="available = !available" />{{
        t('person.unavailable')
      }}</label
    >
    <FieldGrid>
      <FormField :label="t('roster.field.awayFrom')" :mistake="mistake('awayFrom')"
        ><DayField v-model="awayFrom"
      /></FormField>
      <FormField :label="t('roster.field.awayUntil')" :mistake="mistake('awayUntil')"
        ><DayField v-model="awayUntil"
      /></FormField>
    </FieldGrid>
  </FieldGroup>
</template>
