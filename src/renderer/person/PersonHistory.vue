<script setup lang="ts">
import { computed } from 'vue'
import type { Entry } from '@shared/roster/entries'
import type { Profile } from '../roster/profile'
import type { Step } from '@shared/roster/replay'
import { effectText, factText, sourceText } from '../roster/wording'
import { formatDay } from '@shared/text/dates'
import { call } from '../api'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { locale, t } from '../i18n'
import RowActions from '../roster/RowActions.vue'
import { confirmDelete } from '../shell/feedback'

const { profile } = defineProps<{ profile: Profile }>()
const emit = defineEmits<{ correct: [entry: Entry]; changed: [] }>()

const rows = computed(() => [...profile.steps].reverse())
const detailsOf = (entry: Entry): string => t(factText(entry, profile.catalogue))
const labelOf = (entry: Entry): string =>
  t('person.entry.label', { kind: t(`person.kind.${entry.kind}`), day: formatDay(entry.day, locale.value) })

const columns = computed((): GridColumn<Step<Entry>>[] => [
  {
    title: t('common.date'),
    value: ({ entry }) => entry.day,
    text: ({ entry }) => formatDay(entry.day, locale.value),
    width: 130
  },
  { title: t('person.entry.kind'), value: ({ entry }) => t(`person.kind.${entry.kind}`), width: 160 },
  { title: t('person.entry.details'), value: ({ entry }) => detailsOf(entry) },
  { key: 'effect', title: t('person.entry.effect'), text: (step) => t(effectText(step)), width: 180 },
  { title: t('roster.field.source'), value: ({ entry }) => t(sourceText(entry.source)), width: 100 },
  { key: 'actions', title: t('common.actions'), width: 130 }
])

async function remove(entry: Entry): Promise<void> {
  const text = t('person.entry.deleteText', { entry: [labelOf(entry), detailsOf(entry)].filter(Boolean) })
  if (!(await confirmDelete(t('person.entry.deleteTitle'), text))) return
  await call('roster.deleteEntry', { entryId: entry.id })
  emit('changed')
}
</script>

<template>
  <DataGrid
    v-if="rows.length"
    class="grow"
    :label="t('person.history.title')"
    :rows="rows"
    :columns="columns"
    :row-key="({ entry }) => entry.id"
  >
    <template #effect="{ row }">
      <span v-if="row.entry.day > profile.day" class="muted">{{ t('person.entry.later') }}</span>
      <template v-else>{{ t(effectText(row)) }}</template>
    </template>
    <template #actions="{ row }">
      <RowActions
        :subject="labelOf(row.entry)"
        :edit-label="t('person.entry.correct')"
        @edit="$emit('correct', row.entry)"
        @delete="remove(row.entry)"
      />
    </template>
  </DataGrid>
  <p v-else class="card muted">{{ t('person.history.empty') }}</p>
</template>
