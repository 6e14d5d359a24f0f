<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, provide, ref, watchEffect } from 'vue'
import { call } from '../api'
import NoticeBar from '../components/NoticeBar.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import TabBar from '../components/TabBar.vue'
import { t } from '../i18n'
import { takeRoster, useRosterState } from '../incidents/roster-link'
import { switchToClock } from '../incidents/switch-to-clock'
import { useIncident } from '../incidents/store'
import CatalogueTab from './catalogue/CatalogueTab.vue'
import CrewsTab from './crews/CrewsTab.vue'
import { Editor, EDITOR, tabOf, TABS } from './editor'
import './editor.css'
import EpidemicTab from './EpidemicTab.vue'
import { guardLeaving, settle } from './leaving'
import LimitsTab from './LimitsTab.vue'
import PeopleTab from './people/PeopleTab.vue'
import SaveStatus from './SaveStatus.vue'
import SitesTab from './sites/SitesTab.vue'
import TravelTab from './travel/TravelTab.vue'

const PANELS = { sites: SitesTab, travel: TravelTab, crews: CrewsTab, epidemic: EpidemicTab, catalogue: CatalogueTab }

const current = useIncident()
const roster = useRosterState()
const { incident } = current
if (!incident) throw new Error('The editor is shown only for an open incident')

const editor = new Editor(incident)
provide(EDITOR, editor)
guardLeaving(editor)

/** No field is shown until the editor has the latest stored case. */
const ready = ref(false)
onMounted(async () => {
  editor.reserve(await call('incidents.usedIds', { incidentId: incident.id }))
  await call('incidents.followRoster', { incidentId: incident.id })
  await current.reload()
  if (current.incident?.id === incident.id) editor.restart(current.incident.case)
  ready.value = true
})

const tabs = computed(() =>
  TABS.filter((key) => (key === 'crews' ? editor.byClock : key !== 'epidemic' || editor.case.epidemic)).map((key) => ({
    key,
    label: t(`setup.tab.${key}`) + (editor.mistakes.some(({ path }) => tabOf(path) === key) ? ' ⚠' : '')
  }))
)

// An undo can take away the tab in view.
watchEffect(() => {
  if (!tabs.value.some(({ key }) => key === editor.view.tab)) editor.view.tab = 'sites'
})

/** For a change that the main process makes to the stored incident. */
async function outsideEditor(change: () => Promise<void>): Promise<void> {
  if (!ready.value || !(await settle(editor))) return
  ready.value = false
  try {
    await change()
  } finally {
    if (current.incident) editor.restart(current.incident.case)
    ready.value = true
  }
}

const take = (): Promise<void> => outsideEditor(takeRoster)
</script>

<template>
  <ScreenFrame :title="t('shell.screen.setup')">
    <template #actions>
      <template v-if="!editor.readOnly">
        <SaveStatus />
        <NButton :disabled="!editor.canUndo || !ready" @click="editor.undo()">{{ t('common.undo') }}</NButton>
      </template>
      <NButton type="primary" @click="$router.push({ name: 'situation' })">{{ t('setup.toSituation') }}</NButton>
    </template>
    <NoticeBar v-if="editor.readOnly">{{ t('incidents.isClosed') }}</NoticeBar>
    <NoticeBar v-if="editor.failure" tone="trouble" :action="t('setup.status.retry')" @act="editor.flush()">
      <p v-for="(reason, at) in editor.failure" :key="at">{{ t(reason) }}</p>
    </NoticeBar>
    <TabBar v-model="editor.view.tab" :label="t('shell.screen.setup')" :tabs="tabs" />
    <p v-if="!ready" class="muted">{{ t('common.loading') }}</p>
    <PeopleTab v-else-if="editor.view.tab === 'people'" :roster="roster" @take="take" />
    <LimitsTab v-else-if="editor.view.tab === 'limits'" @switch-to-clock="outsideEditor(switchToClock)" />
    <component :is="PANELS[editor.view.tab]" v-else />
  </ScreenFrame>
</template>
