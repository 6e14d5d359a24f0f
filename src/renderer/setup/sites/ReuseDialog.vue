<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { IncidentCase, IncidentSummary } from '@shared/api/incidents'
import { otherBases, reusableSites, withReusedPlaces } from '../changes/add-sites'
import { someOf } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { call } from '../../api'
import ChoiceField from '../../components/ChoiceField.vue'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import SelectAll from '../../components/SelectAll.vue'
import { toggled } from '../../components/selection'
import { t } from '../../i18n'
import { useEditor } from '../editor'

const { incidents } = defineProps<{ incidents: readonly IncidentSummary[] }>()
const emit = defineEmits<{ close: [] }>()

const editor = useEditor()
const choices = incidents.map(({ id, name }) => ({ value: id, label: name || t('incidents.unnamed') }))
const incidentId = ref(incidents[0].id)
const earlier = shallowRef<IncidentCase>()
const ticked = shallowRef<ReadonlySet<string>>(new Set())
const withBases = ref(false)

const sites = computed(() => (earlier.value ? reusableSites(earlier.value) : []))
const bases = computed(() => (earlier.value ? otherBases(editor.case, earlier.value) : []))
const tickAll = (all: boolean): unknown => (ticked.value = new Set(all ? sites.value.map(({ id }) => id) : []))

watch(
  incidentId,
  async (asked) => {
    earlier.value = undefined
    const incident = await call('incidents.get', { incidentId: asked })
    if (asked !== incidentId.value) return
    earlier.value = incident.case
    tickAll(true)
  },
  { immediate: true }
)

function add(): void {
  if (!earlier.value) return
  const chosen = {
    sites: sites.value.filter(({ id }) => ticked.value.has(id)),
    bases: withBases.value ? bases.value : []
  }
  editor.change(withReusedPlaces(editor.case, editor.scenarioAt, earlier.value, chosen, editor.ids()))
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="t('setup.reuse.title')"
    :width="640"
    :action="t('common.add')"
    :disabled="!earlier || (!ticked.size && !withBases)"
    @close="emit('close')"
    @submit="add"
  >
    <p class="muted">{{ t('setup.reuse.text') }}</p>
    <FormField :label="t('incidents.column.incident')"
      ><ChoiceField v-model="incidentId" :options="choices"
    /></FormField>
    <SelectAll :shown="sites.length" :selected="ticked.size" @select="tickAll" />
    <fieldset class="tick-boxes">
      <legend class="unseen">{{ t('setup.tab.sites') }}</legend>
      <label v-for="site in sites" :key="site.id" class="choice">
        <input type="checkbox" :checked="ticked.has(site.id)" @change="ticked = toggled(ticked, site.id)" />{{
          nameOf(site)
        }}
      </label>
    </fieldset>
    <label v-if="bases.length" class="choice">
      <input v-model="withBases" type="checkbox" />{{ t('setup.reuse.bases', { names: someOf(bases.map(nameOf)) }) }}
    </label>
  </FormDialog>
</template>
