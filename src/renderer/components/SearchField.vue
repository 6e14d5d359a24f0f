<script setup lang="ts">
import { t } from '../i18n'

defineProps<{ label?: string; placeholder?: string }>()
const query = defineModel<string>({ required: true })
</script>

<template>
  <input
    v-model="query"
    type="search"
    class="control"
    :aria-label="label ?? t('common.search')"
    :placeholder="placeholder ?? t('common.search')"
  />
</template>
