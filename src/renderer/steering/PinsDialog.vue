<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import type { Pin } from '@shared/model/case'
import { withoutEndedPins } from '@shared/model/earlier'
import { pinClashes } from '@shared/model/pins'
import { isPinned } from '@shared/steering/board'
import { personName, postName } from './describe'
import { placementKey } from '@shared/steering/edit'
import { call } from '../api'
import AppDialog from '../components/AppDialog.vue'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { useSteering } from './store'

// Needs no plan: it lists the incident's own pins.
defineEmits<{ close: [] }>()
const current = useIncident()
const steering = useSteering()

const pins = computed(() => current.incident?.case.pins ?? [])
const clashes = computed(() => {
  const { problem } = current
  return problem ? pinClashes({ ...problem, case: withoutEndedPins(problem.case, Date.now()) }) : []
})
const person = (pin: Pin): string => (current.problem ? personName(current.problem, pin.rescuer) : '')
const post = (pin: Pin): string => (current.problem ? t(postName(current.problem, pin)) : '')
const isHeld = ({ rescuer, site, task }: Pin): boolean =>
  steering.board?.tours.get(rescuer)?.some((held) => held.site === site && held.task === task) ?? false

const columns = computed((): GridColumn<Pin>[] => [
  { title: t('steering.column.person'), value: person },
  { title: t('steering.column.post'), value: post },
  { title: t('steering.pins.held'), value: (pin) => t(isHeld(pin) ? 'common.yes' : 'common.no'), width: 110 },
  ...(steering.readOnly ? [] : [{ key: 'action', title: t('steering.column.action'), width: 100 }])
])

async function unpin(chosen: readonly Pin[]): Promise<void> {
  const { board } = steering
  if (board && chosen.some((pin) => isPinned(board, pin)))
    return steering.apply({ unpin: [...chosen] }, t('steering.pins.removed', { count: chosen.length }))
  if (!current.incident) return
  await call('steering.unpin', { incidentId: current.incident.id, pins: [...chosen] })
  await current.reload()
}
</script>

<template>
  <AppDialog :title="t('steering.pins.title')" :width="820" @close="$emit('close')">
    <p class="muted">{{ t(pins.length ? 'steering.pins.lead' : 'steering.pins.none') }}</p>
    <NoticeBar v-for="(clash, at) in clashes.slice(0, 3)" :key="at" tone="trouble">{{ t(clash) }}</NoticeBar>
    <DataGrid
      v-if="pins.length"
      class="pins"
      :label="t('steering.pins.title')"
      :rows="pins"
      :columns
      :row-key="placementKey"
    >
      <template #action="{ row }">
        <button
          type="button"
          class="link"
          :aria-label="t('steering.unpinNamed', { rescuer: person(row) })"
          @click="unpin([row])"
        >
          {{ t('steering.unpin') }}
        </button>
      </template>
    </DataGrid>
    <template #actions>
      <NButton v-if="pins.length > 1 && !steering.readOnly" @click="unpin(pins)">{{
        t('steering.pins.removeAll')
      }}</NButton>
      <NButton @click="$emit('close')">{{ t('common.close') }}</NButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.pins {
  max-height: 340px;
}
</style>
