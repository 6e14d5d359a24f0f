<script setup lang="ts">
import { NButton } from 'naive-ui'
import { ref, watch } from 'vue'
import { isDay } from '@shared/text/day'
import { today } from '@shared/text/dates'
import { t } from '../i18n'
import DayField from './forms/DayField.vue'
import { useRoster } from './store'

const roster = useRoster()
const typed = ref<string | null>(roster.day)

watch(
  () => roster.day,
  (day) => (typed.value = day)
)
watch(typed, (day) => day !== null && isDay(day) && roster.showDay(day))
</script>

<template>
  <label class="choice" :class="roster.chosenDay ? 'warning' : 'muted'" @focusout="typed = roster.day"
    >{{ t('roster.asOf') }}<DayField v-model="typed"
  /></label>
  <NButton v-if="roster.chosenDay" type="warning" ghost @click="roster.showDay(today())">{{
    t('roster.backToToday')
  }}</NButton>
</template>
