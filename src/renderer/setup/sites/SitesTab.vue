<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import type { IncidentCase } from '@shared/api/incidents'
import { LIMITS } from '@shared/limits'
import { newSite, responseDays, withAdded, withScenario, withSitesCarriedOn } from '@shared/setup/edits'
import { pasteSites } from '@shared/setup/paste-places'
import type { Pasted } from '@shared/setup/pasted-table'
import { nameOf } from '@shared/text/names'
import EmptyState from '../../components/EmptyState.vue'
import { t } from '../../i18n'
import { focusOn, useEditor } from '../editor'
import PasteDialog from '../fields/PasteDialog.vue'
import ScenarioTabs from '../ScenarioTabs.vue'
import ScenarioFields from './ScenarioFields.vue'
import SiteForm from './SiteForm.vue'

const editor = useEditor()
const pasting = ref(false)
const at = computed(() => editor.scenarioAt)
const scenario = computed(() => editor.case.scenarios.at(at.value))
const sites = computed(() => scenario.value?.sites ?? [])
const siteAt = computed({
  get: () => Math.min(editor.view.site, sites.value.length - 1),
  set: (position) => (editor.view.site = position)
})

async function addScenario(): Promise<void> {
  const count = editor.case.scenarios.length
  const name = t('editor.scenario.numbered', { number: count + 1 })
  editor.change(withScenario(editor.case, { id: editor.ids()('S'), name }))
  editor.view.scenario = count
  await focusOn('.scenario-name input')
}

async function addSite(): Promise<void> {
  const count = editor.case.scenarios.flatMap((each) => each.sites).length
  const named = { id: editor.ids()('A'), name: t('editor.site.numbered', { number: count + 1 }) }
  editor.change(withAdded(editor.case, ['scenarios', at.value, 'sites'], newSite(named, responseDays(editor.case))))
  editor.view.site = sites.value.length - 1
  await focusOn('.site-name input')
}

const read = (text: string): Pasted<IncidentCase> => pasteSites(editor.case, at.value, text, editor.ids())
const example = computed(() => {
  const tasks = editor.case.tasks.slice(0, 2)
  return [
    [t('common.site'), t('editor.site.severity'), ...tasks.map(nameOf)],
    [t('editor.site.numbered', { number: 1 }), '4', ...tasks.map(() => '12')]
  ]
})
</script>

<template>
  <div class="row">
    <ScenarioTabs part="sites" />
    <NButton
      size="small"
      :disabled="editor.readOnly || editor.case.scenarios.length >= LIMITS.scenarios"
      @click="addScenario"
      >{{ t('editor.scenario.add') }}</NButton
    >
    <span class="small muted">{{ t('editor.scenario.hint') }}</span>
  </div>
  <div v-if="scenario" class="panes grow">
    <div class="card stack side">
      <ScenarioFields :key="scenario.id" :at="at" />
      <template v-if="sites.length">
        <select v-model="siteAt" class="control grow" size="4" :aria-label="t('editor.site.all')">
          <option v-for="(site, position) in sites" :key="site.id" :value="position">
            {{ editor.mistakesUnder(['scenarios', at, 'sites', position]).length ? '⚠ ' : '' }}{{ nameOf(site) }}
          </option>
        </select>
        <div class="row">
          <NButton
            size="small"
            :disabled="editor.readOnly || sites.length >= LIMITS.sitesPerScenario"
            @click="addSite"
            >{{ t('editor.site.add') }}</NButton
          >
          <NButton size="small" :disabled="editor.readOnly" @click="pasting = true">{{
            t('editor.site.paste')
          }}</NButton>
        </div>
      </template>
    </div>
    <SiteForm
      v-if="sites.length"
      :key="sites[siteAt].id"
      :site="sites[siteAt]"
      :path="['scenarios', at, 'sites', siteAt]"
    />
    <EmptyState v-else class="none" :title="t('editor.site.noneTitle')" :text="t('editor.site.noneText')">
      <template v-if="!editor.readOnly">
        <NButton type="primary" @click="addSite">{{ t('editor.site.add') }}</NButton>
        <NButton @click="pasting = true">{{ t('editor.site.paste') }}</NButton>
        <NButton
          v-if="editor.case.scenarios[at - 1]?.sites.length"
          @click="editor.change(withSitesCarriedOn(editor.case, at, editor.ids()))"
          >{{ t('editor.site.carryOn') }}</NButton
        >
      </template>
    </EmptyState>
  </div>
  <PasteDialog
    v-if="pasting"
    :title="t('editor.site.pasteTitle')"
    :help="t('editor.site.pasteHelp')"
    :example="example"
    :read="read"
    @close="pasting = false"
  />
</template>

<style scoped>
.panes {
  display: grid;
  grid-template-columns: 264px minmax(0, 1fr);
  grid-template-rows: minmax(0, 1fr);
  gap: 12px;
  min-height: 400px;
}
.side {
  gap: 8px;
  padding: 12px;
}
select {
  height: auto;
  overflow-y: auto;
  padding: 2px;
}
option {
  padding: 4px 8px;
  overflow: hidden;
  border-radius: 4px;
  text-overflow: ellipsis;
}
option:checked {
  background: linear-gradient(var(--accent), var(--accent)) var(--accent);
  color: var(--surface);
}
.none {
  align-content: center;
}
</style>
