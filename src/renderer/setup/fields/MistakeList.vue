<script setup lang="ts">
import type { Mistake, Path } from '@shared/input/mistakes'
import { t } from '../../i18n'

// Tells the mistakes of fields that have no room beneath them.
defineProps<{ mistakes: readonly Mistake[]; placeOf: (path: Path) => string }>()

const MOST_TOLD = 4
</script>

<template>
  <div v-if="mistakes.length" class="small trouble" role="alert">
    <p v-for="({ path, cause }, at) in mistakes.slice(0, MOST_TOLD)" :key="at">
      {{ t('input.at', { place: placeOf(path), cause }) }}
    </p>
    <p v-if="mistakes.length > MOST_TOLD">{{ t('input.moreMistakes') }}</p>
  </div>
</template>
