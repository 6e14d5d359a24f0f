<script setup lang="ts">
import { computed } from 'vue'
import { nameIn } from '@shared/roster/catalogue'
import { isValidOn, type Certificate } from '@shared/roster/people'
import type { Profile } from '../roster/profile'
import { validityText } from '../roster/wording'
import { formatDay } from '@shared/text/dates'
import { call } from '../api'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { locale, t } from '../i18n'
import RowActions from '../roster/RowActions.vue'
import { confirmDelete } from '../shell/feedback'

const { profile } = defineProps<{ profile: Profile }>()
const emit = defineEmits<{ correct: [certificate: Certificate]; changed: [] }>()

const nameOf = ({ kind }: Certificate): string => nameIn(profile.catalogue.certificateKinds, kind)

const columns = computed((): GridColumn<Certificate>[] => [
  { title: t('roster.field.kind'), value: nameOf },
  ...(['issuedOn', 'expiresOn'] as const).map((key): GridColumn<Certificate> => ({
    key,
    title: t(`roster.field.${key}`),
    value: (row) => row[key],
    text: (row) => (row[key] ? formatDay(row[key], locale.value) : '–'),
    width: 130
  })),
  { key: 'validity', title: t('roster.field.status'), width: 190 },
  { title: t('roster.field.note'), value: ({ note }) => note },
  { key: 'actions', title: t('common.actions'), width: 130 }
])

async function remove(certificate: Certificate): Promise<void> {
  const text = t('person.certificates.deleteText', { name: nameOf(certificate) })
  if (!(await confirmDelete(t('person.certificates.deleteTitle'), text))) return
  await call('roster.deleteCertificate', { certificateId: certificate.id })
  emit('changed')
}
</script>

<template>
  <DataGrid
    v-if="profile.certificates.length"
    class="grow"
    :label="t('person.certificates.title')"
    :rows="profile.certificates"
    :columns="columns"
    :row-key="({ id }) => id"
  >
    <template #validity="{ row }">
      <span class="badge" :class="isValidOn(row, profile.day) ? 'good' : 'warning'">{{
        t(validityText(row, profile.day))
      }}</span>
    </template>
    <template #actions="{ row }">
      <RowActions
        :subject="nameOf(row)"
        :edit-label="t('person.entry.correct')"
        @edit="$emit('correct', row)"
        @delete="remove(row)"
      />
    </template>
  </DataGrid>
  <p v-else class="card muted">{{ t('person.certificates.empty') }}</p>
</template>
