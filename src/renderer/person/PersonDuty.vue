<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import type { PersonEvent } from '@shared/api/duty'
import { formatMoment } from '@shared/text/dates'
import { call, on } from '../api'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { locale, t } from '../i18n'

const { rescuer } = defineProps<{ rescuer: string }>()
const events = shallowRef<PersonEvent[]>()

async function load(): Promise<void> {
  const asked = rescuer
  const found = await call('duty.ofPerson', { rescuer: asked })
  if (asked === rescuer) events.value = found
}
watch(() => rescuer, load, { immediate: true })
on('duty.recorded', (news) => news.events.some((event) => event.rescuer === rescuer) && void load())

function whenText({ at, timeZone }: PersonEvent): string {
  return at === null ? t('desk.person.unseen') : formatMoment(at, locale.value, 'full', timeZone)
}

function whatText({ kind, reason }: PersonEvent): string {
  return [t(`desk.person.kind.${kind}`), ...(reason ? [t(`duty.reason.${reason}`)] : [])].join(' · ')
}

const columns = computed((): GridColumn<PersonEvent>[] => [
  { key: 'when', title: t('desk.person.when'), value: ({ at }) => at, text: whenText, width: 190 },
  { key: 'what', title: t('desk.person.what'), value: whatText, width: 220 },
  { title: t('desk.take.incident'), value: ({ incident }) => incident || t('incidents.unnamed') },
  { title: t('tracking.list.order'), value: ({ order }) => order, numeric: true, width: 62 },
  { title: t('common.site'), value: ({ siteName }) => siteName },
  { title: t('desk.person.officer'), value: ({ officer }) => officer || null }
])
</script>

<template>
  <DataGrid
    v-if="events?.length"
    class="grow"
    :label="t('desk.person.title')"
    :rows="events"
    :columns
    :row-key="({ id }) => id"
  >
    <template #when="{ row }">
      <component :is="row.stands ? 'span' : 's'" :class="{ muted: !row.stands || row.at === null }">{{
        whenText(row)
      }}</component>
    </template>
    <template #what="{ row }">
      <template v-if="row.stands">{{ whatText(row) }}</template>
      <span v-else class="muted"
        ><s>{{ whatText(row) }}</s> · {{ t('desk.person.corrected') }}</span
      >
    </template>
  </DataGrid>
  <p v-else-if="events" class="card muted">{{ t('desk.person.empty') }}</p>
</template>
