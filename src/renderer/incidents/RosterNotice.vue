<script setup lang="ts">
import type { RosterState } from '@shared/api/incidents'
import { formatDay } from '@shared/text/dates'
import NoticeBar from '../components/NoticeBar.vue'
import { locale, t } from '../i18n'

defineProps<{ state: RosterState | undefined }>()
defineEmits<{ take: [] }>()
</script>

<template>
  <NoticeBar
    v-if="state?.stale && state.takenAsOf"
    tone="warning"
    :action="t('incidents.roster.takeAgain')"
    @act="$emit('take')"
  >
    {{ t(`incidents.roster.stale.${state.stale}`, { day: formatDay(state.takenAsOf, locale) }) }}
  </NoticeBar>
</template>
