<script setup lang="ts">
import { NButton } from 'naive-ui'
import { onMounted, shallowRef } from 'vue'
import { useRoute } from 'vue-router'
import type { IncidentSummary } from '@shared/api/incidents'
import { call } from '../api'
import EmptyState from '../components/EmptyState.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import { chooseFile } from '../files'
import { t } from '../i18n'
import ExampleCards from './ExampleCards.vue'
import IncidentTable from './IncidentTable.vue'
import NewIncidentDialog from './NewIncidentDialog.vue'
import { openCaseFile } from './open-case-file'

const route = useRoute()
const incidents = shallowRef<IncidentSummary[]>()

async function refresh(): Promise<void> {
  incidents.value = await call('incidents.list', undefined)
}
onMounted(refresh)

async function openFile(): Promise<void> {
  const file = await chooseFile('.json')
  if (file) await openCaseFile(file)
}
</script>

<template>
  <ScreenFrame :title="t('shell.screen.incidents')" :lead="t('incidents.lead')">
    <template #actions>
      <NButton @click="openFile">{{ t('incidents.openFile') }}</NButton>
      <NButton type="primary" @click="$router.replace({ query: { new: 1 } })">{{ t('incidents.new') }}</NButton>
    </template>
    <template v-if="incidents">
      <IncidentTable v-if="incidents.length" :incidents="incidents" @changed="refresh" />
      <EmptyState v-else :title="t('incidents.noneTitle')" :text="t('incidents.noneText')">
        <RouterLink :to="{ name: 'importing' }">{{ t('incidents.importRoster') }}</RouterLink>
      </EmptyState>
      <ExampleCards :first-start="!incidents.length" />
    </template>
    <NewIncidentDialog v-if="route.query.new" @close="$router.replace({ query: {} })" />
  </ScreenFrame>
</template>
