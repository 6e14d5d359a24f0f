<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, ref, shallowRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { IncidentCase, IncidentSummary } from '@shared/api/incidents'
import { LIMITS } from '@shared/limits'
import { noRoomForScenario } from '@shared/model/scenario-limit'
import { newSite, responseDays, withAdded, withSitesCarriedOn } from '../changes/edits'
import { pasteSites } from '../changes/paste-places'
import type { Pasted } from '../changes/pasted-table'
import { withEmptyScenario } from '../changes/periods'
import { nameOf } from '@shared/text/names'
import { call } from '../../api'
import { useNow } from '../../clock'
import EmptyState from '../../components/EmptyState.vue'
import { t } from '../../i18n'
import { focusOn, useEditor } from '../editor'
import PasteDialog from '../fields/PasteDialog.vue'
import ScenarioTabs from '../ScenarioTabs.vue'
import AddSitesDialog from './AddSitesDialog.vue'
import PeriodDialog from './PeriodDialog.vue'
import ReuseDialog from './ReuseDialog.vue'
import ScenarioFields from './ScenarioFields.vue'
import SiteForm from './SiteForm.vue'

const PERIODS = ['nextShift', 'fromNow'] as const

const route = useRoute()
const router = useRouter()
const editor = useEditor()
const now = useNow()
const dialog = ref<'several' | 'paste' | 'reuse' | (typeof PERIODS)[number]>()
const at = computed(() => editor.scenarioAt)
const scenario = computed(() => editor.case.scenarios.at(at.value))
const sites = computed(() => scenario.value?.sites ?? [])
const siteAt = computed({
  get: () => Math.min(editor.view.site, sites.value.length - 1),
  set: (position) => (editor.view.site = position)
})

// The times of a new scenario are worked out from the others, which must be right.
const isSound = computed(() => !editor.readOnly && !editor.mistakes.length)
const noRoom = computed(() => (isSound.value ? noRoomForScenario(editor.case, now.value) : undefined))
const canAddScenario = computed(() => isSound.value && !noRoom.value)
const periods = computed(() => (editor.byClock && scenario.value ? PERIODS : []))
const canAddSite = computed(() => !editor.readOnly && sites.value.length < LIMITS.sitesPerScenario)

const earlier = shallowRef<IncidentSummary[]>([])
const ways = computed(() => ['several', 'paste', ...(earlier.value.length ? (['reuse'] as const) : [])] as const)
onMounted(async () => {
  // Other screens link here to add a period.
  const asked = periods.value.find((kind) => kind === route.query.add)
  if (asked && canAddScenario.value) dialog.value = asked
  if (asked) await router.replace({ query: {} })
  const others = (await call('incidents.list', undefined)).filter(({ id, sites }) => sites && id !== editor.incidentId)
  earlier.value = others.sort((a, b) => Number(b.fromRoster) - Number(a.fromRoster) || b.id - a.id)
})

async function addScenario(): Promise<void> {
  const count = editor.case.scenarios.length
  const name = t('setup.scenario.numbered', { number: count + 1 })
  editor.change(withEmptyScenario(editor.case, { id: editor.ids()('S'), name }, Date.now()))
  editor.view.scenario = count
  await focusOn('.scenario-name input')
}

async function addSite(): Promise<void> {
  const count = editor.case.scenarios.flatMap((each) => each.sites).length
  const named = { id: editor.ids()('A'), name: t('setup.site.numbered', { number: count + 1 }) }
  editor.change(withAdded(editor.case, ['scenarios', at.value, 'sites'], newSite(named, responseDays(editor.case))))
  editor.view.site = sites.value.length - 1
  await focusOn('.site-name input')
}

const read = (text: string): Pasted<IncidentCase> => pasteSites(editor.case, at.value, text, editor.ids())
const example = computed(() => {
  const tasks = editor.case.tasks.slice(0, 2)
  return [
    [t('common.site'), t('setup.site.severity'), ...tasks.map(nameOf)],
    [t('setup.site.numbered', { number: 1 }), '4', ...tasks.map(() => '12')]
  ]
})
</script>

<template>
  <div class="row">
    <ScenarioTabs part="sites" />
    <NButton v-for="kind in periods" :key="kind" size="small" :disabled="!canAddScenario" @click="dialog = kind">{{
      t(`setup.period.${kind}.button`)
    }}</NButton>
    <NButton size="small" :disabled="!canAddScenario" @click="addScenario">{{ t('setup.scenario.add') }}</NButton>
    <span class="small muted">{{ noRoom ? t(noRoom) : t('setup.scenario.hint') }}</span>
  </div>
  <div v-if="scenario" class="panes grow">
    <div class="card stack snug side">
      <ScenarioFields :key="scenario.id" :at="at" />
      <select v-if="sites.length" v-model="siteAt" class="control grow" size="4" :aria-label="t('setup.site.all')">
        <option v-for="(site, position) in sites" :key="site.id" :value="position">
          {{ editor.mistakesUnder(['scenarios', at, 'sites', position]).length ? '⚠ ' : '' }}{{ nameOf(site) }}
        </option>
      </select>
    </div>
    <div v-if="sites.length" class="stack snug">
      <div class="row">
        <NButton size="small" :disabled="!canAddSite" @click="addSite">{{ t('setup.site.add') }}</NButton>
        <NButton
          v-for="way in ways"
          :key="way"
          size="small"
          :disabled="way === 'paste' ? editor.readOnly : !canAddSite"
          @click="dialog = way"
          >{{ t(`setup.site.${way}`) }}</NButton
        >
      </div>
      <SiteForm :key="sites[siteAt].id" class="grow" :site="sites[siteAt]" :path="['scenarios', at, 'sites', siteAt]" />
    </div>
    <EmptyState v-else class="none" :title="t('setup.site.noneTitle')" :text="t('setup.site.noneText')">
      <template v-if="!editor.readOnly">
        <NButton
          v-for="way in ways"
          :key="way"
          :type="way === 'several' ? 'primary' : 'default'"
          @click="dialog = way"
          >{{ t(`setup.site.${way}`) }}</NButton
        >
        <NButton @click="addSite">{{ t('setup.site.add') }}</NButton>
        <NButton
          v-if="editor.case.scenarios[at - 1]?.sites.length"
          @click="editor.change(withSitesCarriedOn(editor.case, at, editor.ids()))"
          >{{ t('setup.site.carryOn') }}</NButton
        >
      </template>
    </EmptyState>
  </div>
  <PasteDialog
    v-if="dialog === 'paste'"
    :title="t('setup.site.pasteTitle')"
    :help="t('setup.site.pasteHelp')"
    :example="example"
    :read="read"
    @close="dialog = undefined"
  />
  <AddSitesDialog v-else-if="dialog === 'several'" @close="dialog = undefined" />
  <ReuseDialog v-else-if="dialog === 'reuse'" :incidents="earlier" @close="dialog = undefined" />
  <PeriodDialog v-else-if="dialog" :kind="dialog" @close="dialog = undefined" />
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
  padding: 12px;
  overflow-y: auto;
}
select.control {
  height: auto;
  min-height: 120px;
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
