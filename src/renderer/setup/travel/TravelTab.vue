<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef } from 'vue'
import type { IncidentCase } from '@shared/api/incidents'
import { pasteTravel, type Corner } from '../changes/paste-travel'
import type { Pasted } from '../changes/pasted-table'
import { originsOf } from '../changes/travel'
import { nameOf } from '@shared/text/names'
import EmptyState from '../../components/EmptyState.vue'
import { t } from '../../i18n'
import { notify } from '../../shell/feedback'
import { useEditor } from '../editor'
import PasteDialog from '../fields/PasteDialog.vue'
import ScenarioTabs from '../ScenarioTabs.vue'
import EstimateDialog from './EstimateDialog.vue'
import TravelTable from './TravelTable.vue'

const editor = useEditor()
const sites = computed(() => editor.case.scenarios.at(editor.scenarioAt)?.sites ?? [])
const origins = computed(() => originsOf(editor.case, editor.scenarioAt))
const missing = computed(() => (!sites.value.length ? 'sites' : !origins.value.length ? 'catalogue' : undefined))
const estimating = ref(false)
const pasting = shallowRef<{ text?: string; corner?: Corner }>()

const read = (text: string, corner = pasting.value?.corner): Pasted<IncidentCase> =>
  pasteTravel(editor.case, editor.scenarioAt, text, corner)

/** A clean paste goes straight in. Any other is shown first, with what could not be placed. */
function pasteAt(text: string, corner: Corner): void {
  const { changed, placed, problems } = read(text, corner)
  if (problems.length || !placed) pasting.value = { text, corner }
  else {
    editor.change(changed)
    notify(t('setup.travel.pasted', { count: placed }))
  }
}

const example = computed(() => {
  const some = sites.value.slice(0, 3)
  return [
    ['', ...some.map(nameOf)],
    ...origins.value.slice(0, 2).map((origin) => [nameOf(origin), ...some.map(() => '1.5')])
  ]
})
</script>

<template>
  <div class="row">
    <ScenarioTabs class="grow" part="travelHours" />
    <template v-if="!missing">
      <NButton size="small" :disabled="editor.readOnly" @click="pasting = {}">{{ t('setup.travel.paste') }}</NButton>
      <NButton size="small" :disabled="editor.readOnly" @click="estimating = true">{{
        t('setup.travel.estimate')
      }}</NButton>
    </template>
  </div>
  <EmptyState v-if="missing" :title="t('setup.travel.noneTitle')" :text="t(`setup.travel.none.${missing}`)">
    <NButton @click="editor.view.tab = missing">{{ t(`setup.tab.${missing}`) }}</NButton>
  </EmptyState>
  <TravelTable v-else :key="editor.scenarioAt" :origins="origins" :sites="sites" @paste-at="pasteAt" />
  <EstimateDialog v-if="estimating" @close="estimating = false" />
  <PasteDialog
    v-if="pasting"
    :title="t('setup.travel.pasteTitle')"
    :help="t('setup.travel.pasteHelp')"
    :example="example"
    :read="read"
    :start="pasting.text"
    @close="pasting = undefined"
  />
</template>
