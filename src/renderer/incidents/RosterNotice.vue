<script setup lang="ts">
import { NButton } from 'naive-ui'
import type { RosterState } from '@shared/api/incidents'
import { formatDay } from '@shared/text/dates'
import NoticeBar from '../components/NoticeBar.vue'
import { locale, t } from '../i18n'

defineProps<{ state: RosterState | undefined }>()
defineEmits<{ take: [] }>()
</script>

<template>
  <NoticeBar v-if="state?.stale && state.takenAsOf" tone="warning">
    {{ t(`incidents.roster.stale.${state.stale}`, { day: formatDay(state.takenAsOf, locale) }) }}
    <template #actions>
      <NButton size="small" @click="$emit('take')">{{ t('incidents.roster.takeAgain') }}</NButton>
    </template>
  </NoticeBar>
</template>
