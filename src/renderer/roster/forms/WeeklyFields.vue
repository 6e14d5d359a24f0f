<script setup lang="ts">
import { X } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { MOST_WEEKLY_TIMES, WEEK, WEEKDAYS, type WeeklyTime } from '@shared/roster/availability'
import { weekdayText } from '@shared/roster/availability-text'
import FormField from '../../components/FormField.vue'
import { t } from '../../i18n'
import type { Form } from './form'
import { useRows } from './rows'

defineProps<{ mistake: Form['mistake'] }>()
const weekly = defineModel<WeeklyTime[]>({ required: true })
const { add, change, remove } = useRows(weekly, () => ({ days: WEEKDAYS, from: '08:00', until: '17:00' }))

function toggle(at: number, day: number): void {
  const { days } = weekly.value[at]
  change(at, { days: WEEK.filter((each) => days.includes(each) !== (each === day)) })
}

const typed = (event: Event): string => (event.target as HTMLInputElement).value
</script>

<template>
  <div ref="rows" class="stack snug">
    <div
      v-for="(time, at) in weekly"
      :key="at"
      class="time"
      role="group"
      :aria-label="t('availability.form.time', { number: at + 1 })"
    >
      <fieldset>
        <legend class="small muted">{{ t('availability.form.days') }}</legend>
        <div class="days">
          <label v-for="day in WEEK" :key="day"
            ><input type="checkbox" :checked="time.days.includes(day)" @change="toggle(at, day)" />{{
              t(weekdayText(day))
            }}</label
          >
        </div>
        <p v-if="mistake('weekly', at, 'days')" class="small trouble" role="alert">
          {{ t('availability.form.noDays') }}
        </p>
      </fieldset>
      <FormField :label="t('availability.form.from')" :mistake="mistake('weekly', at, 'from')"
        ><input class="control" type="time" :value="time.from" @input="change(at, { from: typed($event) })"
      /></FormField>
      <FormField
        :label="t('availability.form.until')"
        :hint="time.until && time.until <= time.from ? t('availability.form.nextDay') : undefined"
        :mistake="mistake('weekly', at, 'until')"
        ><input class="control" type="time" :value="time.until" @input="change(at, { until: typed($event) })"
      /></FormField>
      <NButton
        quaternary
        size="small"
        class="remove"
        :aria-label="t('availability.form.removeTime', { number: at + 1 })"
        @click="remove(at)"
        ><X :size="16"
      /></NButton>
    </div>
    <div class="row">
      <NButton size="small" data-add :disabled="weekly.length >= MOST_WEEKLY_TIMES" @click="add">{{
        t('availability.form.addTime')
      }}</NButton>
    </div>
  </div>
</template>

<style scoped>
.time {
  display: grid;
  grid-template-columns: 1fr 116px 116px auto;
  align-items: start;
  gap: 12px;
}
.days {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 10px;
  padding-top: 4px;
}
label {
  display: flex;
  align-items: center;
  gap: 3px;
}
.remove {
  margin-top: 22px;
}
</style>
