<script setup lang="ts">
import { Printer } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { shallowRef } from 'vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { useLog } from '../log/store'
import { usePlans } from '../plan/store'
import type { Printout } from '../printing/printout'
import PrintPreview from '../printing/PrintPreview.vue'
import { useReplanDue } from '../tracking/due'
import { handoverReport } from '../tracking/handover-report'
import { useTracking } from '../tracking/store'
import HelpRequestDialog from './reports/HelpRequestDialog.vue'
import LogDialog from './reports/LogDialog.vue'
import { printoutOf, type ReportSource } from './reports/report'

const props = defineProps<{ report: 'log' | 'handover' | 'request' }>()

const current = useIncident()
const log = useLog()
const plans = usePlans()
const tracking = useTracking()
const replanDue = useReplanDue()
/** The state at the click, so that a report does not change while it is being read. */
const source = shallowRef<ReportSource>()
const handover = shallowRef<Printout>()

async function open(): Promise<void> {
  const { incident, problem } = current
  if (!incident || !problem) return
  await Promise.all([log.load(), tracking.load()])
  const { entries, officer } = log
  const { situation, issue, time } = tracking
  const read = { incident, problem, entries, officer, situation, issue, present: time.present }
  if (props.report !== 'handover') source.value = read
  else {
    const unissued = plans.summaries
      .filter(({ id }) => id > (issue?.planId ?? 0))
      .sort((a, b) => b.id - a.id)
      .at(0)
    const loose = [replanDue.value, unissued ? t('printouts.reports.handover.unissued', { plan: unissued.name }) : '']
    handover.value = printoutOf(read, handoverReport(read, loose.filter(Boolean)))
  }
}
</script>

<template>
  <NButton @click="open">
    <template #icon><Printer :size="16" /></template>{{ t(`printouts.reports.${report}.button`) }}
  </NButton>
  <PrintPreview v-if="handover" :printout="handover" @close="handover = undefined" />
  <LogDialog v-else-if="source && report === 'log'" :source @close="source = undefined" />
  <HelpRequestDialog v-else-if="source" :source @close="source = undefined" />
</template>
