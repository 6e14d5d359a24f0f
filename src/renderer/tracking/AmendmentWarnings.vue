<script setup lang="ts">
import { computed } from 'vue'
import { peopleAffected } from '@shared/orders/differences'
import { latenessOf, overtakenChanges, type Change } from '@shared/tracking/changes'
import type { Duty } from '@shared/tracking/duty'
import { useNow } from '../clock'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import LateNotice from './LateNotice.vue'

// Where a draft is at odds with the clock, or with what people have done already.
const { changes, posts } = defineProps<{ changes: readonly Change[]; posts: readonly Duty[] }>()
const current = useIncident()
const now = useNow()
const overtaken = computed(() => peopleAffected(overtakenChanges(changes, posts)))
const lateness = computed(() => (current.problem?.byClock ? [] : latenessOf(changes, posts, now.value)))
</script>

<template>
  <NoticeBar v-if="overtaken" tone="trouble">{{ t('tracking.result.overtaken', { count: overtaken }) }}</NoticeBar>
  <LateNotice v-for="each in lateness" :key="each.scenario" :late="each" :now />
</template>
