<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../i18n'

// Both numbers count only the rows that the filters show.
const { shown, selected } = defineProps<{ shown: number; selected: number }>()
defineEmits<{ select: [all: boolean] }>()
const all = computed(() => shown > 0 && selected === shown)
</script>

<template>
  <label class="choice">
    <input
      type="checkbox"
      :checked="all"
      :indeterminate="selected > 0 && !all"
      :disabled="shown === 0"
      @change="$emit('select', !all)"
    />
    {{ t('common.selectAll', { count: shown }) }}
  </label>
</template>
