<script setup lang="ts">
import { computed, onMounted, ref, shallowRef } from 'vue'
import type { Bound } from '@shared/api/duty'
import { peopleAffected } from '@shared/orders/differences'
import { someOf } from '@shared/text/message'
import { incidentTime } from '@shared/tracking/incident-time'
import { call } from '../api'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import TakePeopleDialog from './TakePeopleDialog.vue'

// Says how many people other incidents bind, and offers to take some.
const emit = defineEmits<{ taken: [] }>()
const current = useIncident()
/** By scenario, of those that have not ended and for which anyone is bound. */
const bound = shallowRef(new Map<string, Bound[]>())
const taking = ref(false)

async function load(): Promise<void> {
  const { incident } = current
  if (!incident?.fromRoster) return
  const { present, spans } = incidentTime(incident.case, Date.now())
  const found = new Map<string, Bound[]>()
  const hasOthers = (await call('incidents.list', undefined)).some(
    ({ id, fromRoster }) => fromRoster && id !== incident.id
  )
  for (const [scenario, { endsAt }] of hasOthers ? spans : []) {
    const people = endsAt > present ? await call('tracking.bound', { incidentId: incident.id, scenario }) : []
    if (people.length > 0) found.set(scenario, people)
  }
  bound.value = found
}
onMounted(load)

const words = computed(() => {
  const all = [...bound.value.values()].flat()
  return { count: peopleAffected(all), incidents: someOf([...new Set(all.map(({ incident }) => incident))]) }
})

async function open(): Promise<void> {
  await load()
  taking.value = bound.value.size > 0
}

async function onTaken(): Promise<void> {
  taking.value = false
  await Promise.all([current.reload(), load()])
  emit('taken')
}
</script>

<template>
  <NoticeBar v-if="words.count" :action="t('desk.take.open')" @act="open">{{ t('desk.take.bound', words) }}</NoticeBar>
  <TakePeopleDialog v-if="taking" :bound @close="taking = false" @taken="onTaken" />
</template>
