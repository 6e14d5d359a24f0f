<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, ref } from 'vue'
import type { PlaceReports } from '@shared/api/forecast'
import { hasOutbreak } from '@shared/setup/tidy'
import { setupWarnings } from '@shared/setup/warnings'
import { call } from '../api'
import EmptyState from '../components/EmptyState.vue'
import NoticeBar from '../components/NoticeBar.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import ImportReportsDialog from '../forecast/ImportReportsDialog.vue'
import OutbreakPanel from '../forecast/OutbreakPanel.vue'
import { saveReports } from '../forecast/saving'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import IncidentMap from '../map/IncidentMap.vue'
import BalanceCard from './BalanceCard.vue'
import PostsChart from './PostsChart.vue'
import SiteDetails from './SiteDetails.vue'
import TaskCard from './TaskCard.vue'

const current = useIncident()
onMounted(() => current.incident && call('incidents.followRoster', { incidentId: current.incident.id }))
const problem = computed(() => (current.problem?.sites.size ? current.problem : undefined))
const warnings = computed(() => (problem.value ? setupWarnings(problem.value) : []))
const readOnly = computed(() => Boolean(current.incident?.closedAt))
const importing = ref(false)

async function importReports(places: PlaceReports[]): Promise<void> {
  await saveReports(places)
  importing.value = false
}
</script>

<template>
  <ScreenFrame :title="t('shell.screen.situation')" :lead="t('situation.lead')">
    <template v-if="problem" #actions>
      <NButton v-if="!readOnly" @click="$router.push({ name: 'setup' })">{{ t('situation.toSetup') }}</NButton>
      <NButton type="primary" @click="$router.push({ name: 'plan' })">{{ t('situation.toPlan') }}</NButton>
    </template>
    <template v-if="problem && current.incident">
      <NoticeBar v-if="problem.case.note">{{ problem.case.note }}</NoticeBar>
      <NoticeBar v-if="warnings.length" tone="warning">
        <p v-for="(warning, at) in warnings" :key="at">{{ t(warning) }}</p>
      </NoticeBar>
      <OutbreakPanel
        v-if="problem.case.epidemic && hasOutbreak(problem.case)"
        :problem="problem"
        :epidemic="problem.case.epidemic"
        :read-only="readOnly"
        @import="importing = true"
      />
      <BalanceCard :problem="problem" :schedule="current.incident.schedule" />
      <div class="columns">
        <PostsChart :problem="problem" />
        <TaskCard :problem="problem" />
      </div>
      <IncidentMap :problem="problem" />
      <SiteDetails :problem="problem" />
    </template>
    <EmptyState v-else :title="t('situation.noSitesTitle')" :text="t('situation.noSitesText')">
      <NButton type="primary" @click="$router.push({ name: 'setup' })">{{ t('situation.addSites') }}</NButton>
      <NButton v-if="!readOnly && current.incident?.case.scenarios.length" @click="importing = true">{{
        t('forecast.import.outbreak')
      }}</NButton>
    </EmptyState>
    <ImportReportsDialog
      v-if="importing && current.incident"
      :the-case="current.incident.case"
      @close="importing = false"
      @save="importReports"
    />
  </ScreenFrame>
</template>
