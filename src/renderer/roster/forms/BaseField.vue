<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import type { Base } from '@shared/model/case'
import ChoiceField from '../../components/ChoiceField.vue'
import { optionsOf } from '../../components/choices'
import FormField from '../../components/FormField.vue'
import { t } from '../../i18n'

const { bases } = defineProps<{ bases: Base[]; mistake?: string }>()
/** The id of a base, or the name of a new one. */
const base = defineModel<string>({ required: true })

const NEW_BASE = null
const isListed = bases.length > 0 && (base.value === '' || bases.some(({ id }) => id === base.value))
const chosen = ref<string | null>(isListed ? base.value : NEW_BASE)
const name = ref(isListed ? '' : base.value)
const options = computed(() => [
  { value: '', label: t('roster.choose') },
  ...optionsOf(bases),
  { value: NEW_BASE, label: t('roster.newBase') }
])
watchEffect(() => (base.value = chosen.value ?? name.value.trim()))
</script>

<template>
  <FormField v-if="bases.length" :label="t('common.base')" :mistake="chosen === NEW_BASE ? undefined : mistake">
    <ChoiceField v-model="chosen" :options="options" />
  </FormField>
  <FormField
    v-if="chosen === NEW_BASE"
    :label="t(bases.length ? 'roster.newBaseName' : 'common.base')"
    :mistake="mistake"
  >
    <input v-model="name" class="control" />
  </FormField>
</template>
