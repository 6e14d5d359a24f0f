<script setup lang="ts">
import type { Readiness } from '@shared/roster/readiness'
import { t } from '../i18n'

const TONES: Partial<Record<Readiness, string>> = { ready: 'good', noCertificate: 'warning', notAllowed: 'muted' }

defineProps<{ readiness: Readiness }>()
</script>

<template>
  <span class="badge" :class="TONES[readiness]">{{ t(`readiness.state.${readiness}`) }}</span>
</template>
