<script setup lang="ts">
import { t } from '../i18n'

// `subject` tells one row's buttons from the next for a screen reader.
defineProps<{ subject: string; editLabel: string }>()
defineEmits<{ edit: []; delete: [] }>()
</script>

<template>
  <span>
    <button
      type="button"
      class="link"
      :aria-label="t('person.actionOn', { action: editLabel, subject })"
      @click="$emit('edit')"
    >
      {{ editLabel }}
    </button>
    <button
      type="button"
      class="link"
      :aria-label="t('person.actionOn', { action: t('common.delete'), subject })"
      @click="$emit('delete')"
    >
      {{ t('common.delete') }}
    </button>
  </span>
</template>

<style scoped>
span {
  display: inline-flex;
  gap: 14px;
  line-height: 24px;
  white-space: nowrap;
}
</style>
