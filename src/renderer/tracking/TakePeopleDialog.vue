<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { Bound } from '@shared/api/duty'
import { labelOf } from '@shared/model/problem'
import { formatMoment } from '@shared/text/dates'
import { nameById } from '@shared/text/names'
import { searched } from '@shared/text/search'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import DataGrid from '../components/DataGrid.vue'
import FormDialog from '../components/FormDialog.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import SearchField from '../components/SearchField.vue'
import { toggled } from '../components/selection'
import { locale, t } from '../i18n'
import { useIncident } from '../incidents/store'
import { notify } from '../shell/feedback'
import { incidentZone } from './wording'

/** `bound` is by scenario, and is not empty. */
const { bound } = defineProps<{ bound: ReadonlyMap<string, Bound[]> }>()
const emit = defineEmits<{ close: []; taken: [] }>()
const current = useIncident()

const scenario = ref([...bound.keys()][0])
const query = ref('')
/** Crews, and people who have none. */
const ticked = shallowRef(new Set<string>())
const saving = ref(false)
watch(scenario, () => (ticked.value = new Set()))

const unitOf = ({ rescuer }: Bound): string => {
  const crew = current.problem?.rescuers.get(rescuer)?.crew
  return crew ? `crew ${crew}` : `person ${rescuer}`
}
const personOf = ({ rescuer, name }: Bound): string => labelOf({ id: rescuer, name })
const shifts = computed(() =>
  [...bound.keys()].map((value) => ({ value, label: nameById(current.problem?.scenarios, value) }))
)
const people = computed(() =>
  [...(bound.get(scenario.value) ?? [])].sort((a, b) => unitOf(a).localeCompare(unitOf(b), 'en', { numeric: true }))
)
const rows = computed(() =>
  searched(people.value, query.value, (each) => [personOf(each), each.crew ?? '', each.incident, each.site])
)
const chosen = computed(() => people.value.filter((each) => ticked.value.has(unitOf(each))))

const columns = computed((): GridColumn<Bound>[] => [
  { key: 'tick', title: t('common.select'), width: 58 },
  { title: t('steering.column.person'), value: personOf },
  { title: t('crews.crew'), value: ({ crew }) => crew ?? null },
  { title: t('desk.take.incident'), value: ({ incident }) => incident },
  { title: t('desk.take.now'), value: ({ state, site }) => t(`desk.take.state.${state}`, { site }) },
  {
    title: t('desk.take.freeAt'),
    value: ({ freeAt }) => freeAt,
    text: ({ freeAt }) => formatMoment(freeAt, locale.value, 'short', incidentZone())
  }
])

async function take(): Promise<void> {
  const rescuers = chosen.value.map(({ rescuer }) => rescuer)
  if (!current.incident || rescuers.length === 0 || saving.value) return
  saving.value = true
  try {
    await call('tracking.takePeople', { incidentId: current.incident.id, scenario: scenario.value, rescuers })
    notify(t('desk.take.done', { count: rescuers.length }))
    emit('taken')
  } finally {
    saving.value = false
  }
}
</script>

<template>
  <FormDialog
    :title="t('desk.take.title')"
    :width="960"
    :action="t('desk.take.action', { count: chosen.length })"
    :disabled="chosen.length === 0 || saving"
    @close="emit('close')"
    @submit="take"
  >
    <NoticeBar tone="warning">{{ t('desk.take.warning') }}</NoticeBar>
    <div class="row">
      <label class="choice">{{ t('desk.take.shift') }}<ChoiceField v-model="scenario" :options="shifts" /></label>
      <SearchField v-model="query" @keydown.enter.prevent />
      <span class="muted small">{{ t('desk.take.crews') }}</span>
    </div>
    <DataGrid class="people" :label="t('desk.take.list')" :rows :columns :row-key="({ rescuer }) => rescuer">
      <template #tick="{ row }">
        <input
          type="checkbox"
          :checked="ticked.has(unitOf(row))"
          :aria-label="t('tracking.list.selectNamed', { rescuer: personOf(row) })"
          @change="ticked = toggled(ticked, unitOf(row))"
        />
      </template>
    </DataGrid>
  </FormDialog>
</template>

<style scoped>
.people {
  height: 360px;
}
</style>
