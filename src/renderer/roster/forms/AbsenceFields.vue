<script setup lang="ts">
import { X } from '@lucide/vue'
import { NButton } from 'naive-ui'
import type { RosterAbsence } from '@shared/roster/availability'
import FormField from '../../components/FormField.vue'
import { t } from '../../i18n'
import DayField from './DayField.vue'
import type { Form } from './form'
import { useRows } from './rows'

defineProps<{ mistake: Form['mistake'] }>()
const absences = defineModel<RosterAbsence[]>({ required: true })
const { add, change, remove } = useRows(absences, () => ({ from: null, until: null, reason: '' }))
</script>

<template>
  <div ref="rows" class="stack snug">
    <div
      v-for="(absence, at) in absences"
      :key="at"
      class="absence"
      role="group"
      :aria-label="t('availability.form.absence', { number: at + 1 })"
    >
      <FormField :label="t('roster.field.awayFrom')" :mistake="mistake('absences', at, 'from')"
        ><DayField :model-value="absence.from" @update:model-value="change(at, { from: $event })"
      /></FormField>
      <FormField :label="t('roster.field.awayUntil')" :mistake="mistake('absences', at, 'until')"
        ><DayField :model-value="absence.until" @update:model-value="change(at, { until: $event })"
      /></FormField>
      <FormField :label="t('availability.form.reason')" :mistake="mistake('absences', at, 'reason')"
        ><input
          class="control"
          :value="absence.reason"
          @input="change(at, { reason: ($event.target as HTMLInputElement).value })"
      /></FormField>
      <NButton
        quaternary
        size="small"
        class="remove"
        :aria-label="t('availability.form.removeAbsence', { number: at + 1 })"
        @click="remove(at)"
        ><X :size="16"
      /></NButton>
    </div>
    <div class="row">
      <NButton size="small" data-add @click="add">{{ t('availability.form.addAbsence') }}</NButton>
      <span v-if="absences.length" class="small muted">{{ t('availability.form.openEnded') }}</span>
    </div>
  </div>
</template>

<style scoped>
.absence {
  display: grid;
  grid-template-columns: 150px 150px 1fr auto;
  align-items: start;
  gap: 12px;
}
.remove {
  margin-top: 22px;
}
</style>
