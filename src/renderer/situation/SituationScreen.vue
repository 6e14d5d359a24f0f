<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { setupWarnings } from '@shared/setup/warnings'
import EmptyState from '../components/EmptyState.vue'
import NoticeBar from '../components/NoticeBar.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import { t } from '../i18n'
import { takeRoster, useRosterState } from '../incidents/roster-link'
import RosterNotice from '../incidents/RosterNotice.vue'
import { useIncident } from '../incidents/store'
import IncidentMap from '../map/IncidentMap.vue'
import BalanceCard from './BalanceCard.vue'
import PostsChart from './PostsChart.vue'
import SiteDetails from './SiteDetails.vue'
import TaskCard from './TaskCard.vue'

const router = useRouter()
const current = useIncident()
const roster = useRosterState()
const problem = computed(() => (current.problem?.sites.size ? current.problem : undefined))
const warnings = computed(() => (problem.value ? setupWarnings(problem.value) : []))
</script>

<template>
  <ScreenFrame :title="t('shell.screen.situation')" :lead="t('situation.lead')">
    <template v-if="problem" #actions>
      <NButton v-if="!current.incident?.closedAt" @click="router.push({ name: 'setup' })">{{
        t('situation.toSetup')
      }}</NButton>
      <NButton type="primary" @click="router.push({ name: 'plan' })">{{ t('situation.toPlan') }}</NButton>
    </template>
    <RosterNotice :state="roster" @take="takeRoster" />
    <template v-if="problem && current.incident">
      <NoticeBar v-if="problem.case.note">{{ problem.case.note }}</NoticeBar>
      <NoticeBar v-if="warnings.length" tone="warning">
        <p v-for="(warning, at) in warnings" :key="at">{{ t(warning) }}</p>
      </NoticeBar>
      <BalanceCard :problem="problem" :schedule="current.incident.schedule" />
      <div class="columns">
        <PostsChart :problem="problem" />
        <TaskCard :problem="problem" />
      </div>
      <IncidentMap :problem="problem" />
      <SiteDetails :problem="problem" />
    </template>
    <EmptyState v-else :title="t('situation.noSitesTitle')" :text="t('situation.noSitesText')">
      <NButton type="primary" @click="router.push({ name: 'setup' })">{{ t('situation.addSites') }}</NButton>
    </EmptyState>
  </ScreenFrame>
</template>
