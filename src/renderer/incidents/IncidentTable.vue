<script setup lang="ts">
import { NButton } from 'naive-ui'
import { shallowRef } from 'vue'
import type { RouteLocationRaw } from 'vue-router'
import type { IncidentSummary } from '@shared/api/incidents'
import { momentAt } from '@shared/setup/local-time'
import { formatMoment } from '@shared/text/dates'
import { formatNumber } from '@shared/text/format'
import { call } from '../api'
import { forgetAdjustments } from '../close/review'
import RenameDialog from '../components/RenameDialog.vue'
import { announceSaved } from '../files'
import { locale, t } from '../i18n'
import { confirmDelete, notify } from '../shell/feedback'
import { stillOutText } from './still-out'
import { useIncident } from './store'

defineProps<{ incidents: readonly IncidentSummary[] }>()
const emit = defineEmits<{ changed: [] }>()

const COUNTS = ['sites', 'people', 'plans'] as const

const current = useIncident()
const renaming = shallowRef<IncidentSummary>()

const titleOf = ({ name }: IncidentSummary): string => name || t('incidents.unnamed')

function startOf({ schedule: { start, timeZone } }: IncidentSummary): string {
  return formatMoment(momentAt(start, timeZone), locale.value, 'full', timeZone)
}

function nextScreen({ id, sites, plans }: IncidentSummary): RouteLocationRaw {
  return { name: plans ? 'plan' : sites ? 'situation' : 'setup', params: { incidentId: id } }
}

async function rename({ id }: IncidentSummary, name: string): Promise<void> {
  await call('incidents.rename', { incidentId: id, name })
  renaming.value = undefined
  emit('changed')
  if (id === current.incident?.id) await current.reload()
}

async function duplicate({ id }: IncidentSummary): Promise<void> {
  const { name } = await call('incidents.duplicate', { incidentId: id })
  notify(t('incidents.duplicated', { name }))
  emit('changed')
}

async function saveFile({ id }: IncidentSummary): Promise<void> {
  announceSaved(await call('incidents.saveFile', { incidentId: id }))
}

async function remove(incident: IncidentSummary): Promise<void> {
  const text = [await stillOutText(incident), t('incidents.deleteText', { name: titleOf(incident) })].join(' ').trim()
  if (!(await confirmDelete(t('incidents.deleteTitle'), text))) return
  await call('incidents.delete', { incidentId: incident.id })
  forgetAdjustments(incident.id)
  if (incident.id === current.incident?.id) current.forget()
  emit('changed')
}

const ACTIONS = [
  ['common.rename', (incident: IncidentSummary): unknown => (renaming.value = incident)],
  ['incidents.duplicate', duplicate],
  ['incidents.saveFile', saveFile],
  ['common.delete', remove]
] as const
</script>

<template>
  <div class="card tabular">
    <table class="table" :aria-label="t('shell.screen.incidents')">
      <thead>
        <tr>
          <th>{{ t('incidents.column.incident') }}</th>
          <th>{{ t('incidents.start') }}</th>
          <th v-for="count in COUNTS" :key="count" class="number">{{ t(`incidents.column.${count}`) }}</th>
          <th>
            <span class="unseen">{{ t('common.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="incident in incidents" :key="incident.id">
          <th scope="row">
            <RouterLink :to="nextScreen(incident)">{{ titleOf(incident) }}</RouterLink>
            <span v-if="incident.closedAt" class="badge">{{ t('shell.closed') }}</span>
          </th>
          <td class="tight">
            {{ startOf(incident) }}
            <p class="small muted">{{ incident.schedule.timeZone }}</p>
          </td>
          <td v-for="count in COUNTS" :key="count" class="number tight">{{ formatNumber(incident[count]) }}</td>
          <td class="tight">
            <NButton
              v-for="[label, act] in ACTIONS"
              :key="label"
              size="small"
              quaternary
              :aria-label="`${t(label)}: ${titleOf(incident)}`"
              @click="act(incident)"
              >{{ t(label) }}</NButton
            >
          </td>
        </tr>
      </tbody>
    </table>
    <RenameDialog
      v-if="renaming"
      :title="t('incidents.renameTitle')"
      :label="t('incidents.name')"
      :name="renaming.name"
      @close="renaming = undefined"
      @rename="rename(renaming, $event)"
    />
  </div>
</template>

<style scoped>
thead,
.tight {
  white-space: nowrap;
}
.tight {
  width: 1%;
}
a {
  margin-right: 8px;
  font-weight: 600;
  overflow-wrap: anywhere;
}
</style>
