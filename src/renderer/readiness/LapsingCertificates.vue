<script setup lang="ts">
import { computed } from 'vue'
import type { RosterOnDay } from '@shared/api/roster'
import { byId, known } from '@shared/records'
import { nameIn } from '@shared/roster/catalogue'
import type { Person } from '@shared/roster/people'
import type { Expiring } from '@shared/roster/readiness'
import { validityText } from '../roster/wording'
import { formatDay } from '@shared/text/dates'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { locale, t } from '../i18n'
import { baseColumn, idColumn, nameColumn } from '../roster/columns'
import PersonLink from '../roster/PersonLink.vue'

type Row = Person & { certificate: Expiring }

const { loaded, certificates } = defineProps<{ loaded: RosterOnDay; certificates: Expiring[] }>()

const rows = computed((): Row[] => {
  const people = byId(loaded.people)
  // What can still be renewed in time comes first; of the expired, the latest.
  const valid = certificates.filter(({ expiresOn }) => expiresOn >= loaded.day)
  const expired = certificates.filter(({ expiresOn }) => expiresOn < loaded.day).reverse()
  return [...valid, ...expired].map((certificate) => ({ ...known(people, certificate.person), certificate }))
})

function tasksNeeding({ certificate }: Row): string {
  return t('common.listed', {
    items: loaded.catalogue.tasks.filter((task) => task.certificate === certificate.kind).map(({ name }) => name)
  })
}

const columns = computed((): GridColumn<Row>[] => [
  idColumn(),
  nameColumn(),
  baseColumn(loaded.catalogue),
  {
    title: t('roster.field.kind'),
    value: ({ certificate }) => nameIn(loaded.catalogue.certificateKinds, certificate.kind)
  },
  { title: t('readiness.requiredFor'), text: tasksNeeding },
  {
    title: t('roster.field.expiresOn'),
    value: ({ certificate }) => certificate.expiresOn,
    text: ({ certificate }) => formatDay(certificate.expiresOn, locale.value),
    width: 130
  },
  { key: 'validity', title: t('roster.field.status'), width: 180 }
])
</script>

<template>
  <DataGrid
    v-if="rows.length"
    class="grow"
    :label="t('person.certificates.title')"
    :rows="rows"
    :columns="columns"
    :row-key="({ certificate }) => certificate.id"
  >
    <template #name="{ row }"><PersonLink :person="row" /></template>
    <template #validity="{ row }">
      <span class="badge" :class="row.certificate.expiresOn < loaded.day ? 'trouble' : 'warning'">{{
        t(validityText(row.certificate, loaded.day))
      }}</span>
    </template>
  </DataGrid>
  <p v-else class="card muted">{{ t('readiness.noneLapsing') }}</p>
</template>
