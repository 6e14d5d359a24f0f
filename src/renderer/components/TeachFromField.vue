<script setup lang="ts">
import { computed } from 'vue'
import { TEACH_FROM } from '@shared/roster/levels'
import { teachFromText } from '../roster/wording'
import { t } from '../i18n'
import ChoiceField from './ChoiceField.vue'

// Who may be taught a skill during an incident. A level from a case file that has no word is offered too.
const level = defineModel<number>({ required: true })

const options = computed(() =>
  [...new Set([...Object.values(TEACH_FROM), level.value])].map((value) => ({ value, label: t(teachFromText(value)) }))
)
</script>

<template>
  <ChoiceField v-model="level" :options />
</template>
