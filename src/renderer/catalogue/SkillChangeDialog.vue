<script setup lang="ts">
import { computed, onMounted, shallowRef } from 'vue'
import type { TaskEffect } from '@shared/api/roster'
import { groupBy } from '@shared/records'
import { nameIn, type Catalogue, type CatalogueSkill } from '@shared/roster/catalogue'
import { DEFAULT_KEPT_SHARE } from '@shared/roster/fading'
import { beginnerHours } from '@shared/roster/levels'
import { halfLifeText, hoursText, levelText } from '../roster/wording'
import { today } from '@shared/text/dates'
import { formatNumber } from '@shared/text/format'
import type { MessageKey } from '@shared/text/message'
import { call } from '../api'
import DataGrid from '../components/DataGrid.vue'
import FormDialog from '../components/FormDialog.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import { baseColumn, idColumn, nameColumn } from '../roster/columns'

type Row = TaskEffect['losing'][number] & { tasks: string[] }

// Shows what a new difficulty or fading would do to today's readiness, and saves it only when that is confirmed.
const { catalogue, before, after } = defineProps<{
  catalogue: Catalogue
  before: CatalogueSkill
  after: CatalogueSkill
}>()
const emit = defineEmits<{ close: []; saved: [] }>()

const effects = shallowRef<TaskEffect[]>()
onMounted(async () => (effects.value = await call('catalogue.effect', { skill: after, day: today() })))

const VALUES: [MessageKey, (skill: CatalogueSkill) => string][] = [
  ['catalogue.beginnerHours', ({ difficulty }) => t(hoursText(beginnerHours(difficulty)))],
  ['catalogue.estimates.halfLife', ({ halfLifeDays }) => t(halfLifeText(halfLifeDays))],
  ['catalogue.field.keptShare', ({ keptShare }) => levelText(keptShare ?? DEFAULT_KEPT_SHARE)]
]
const changes = computed(() =>
  VALUES.filter(([, textOf]) => textOf(before) !== textOf(after)).map(([label, textOf]) =>
    t('catalogue.effect.change', { label: t(label), before: textOf(before), after: textOf(after) })
  )
)

const losing = computed((): Row[] => {
  const losses = (effects.value ?? []).flatMap(({ task, losing }) => losing.map((person) => ({ person, task })))
  return [...groupBy(losses, ({ person }) => person.id).values()].map((theirs) => ({
    ...theirs[0].person,
    tasks: theirs.map(({ task }) => nameIn(catalogue.tasks, task))
  }))
})
const columns = computed((): GridColumn<Row>[] => [
  idColumn(),
  nameColumn(),
  baseColumn(catalogue),
  { title: t('catalogue.effect.lost'), value: ({ tasks }) => t('common.listed', { items: tasks }) }
])

async function save(): Promise<void> {
  if (!effects.value) return
  await call('catalogue.change', { list: 'skills', item: after })
  emit('saved')
}
</script>

<template>
  <FormDialog
    :title="t('catalogue.effect.title', { name: after.name })"
    :action="t('catalogue.effect.confirm')"
    :width="680"
    :disabled="!effects"
    @close="$emit('close')"
    @submit="save"
  >
    <strong v-for="line in changes" :key="line">{{ line }}</strong>
    <p class="muted small">{{ t('catalogue.effect.replayed') }}</p>
    <p v-if="!effects" class="muted">{{ t('common.loading') }}</p>
    <template v-else>
      <table v-if="effects.length" class="table">
        <thead>
          <tr>
            <th>{{ t('common.task') }}</th>
            <th class="number">{{ t('catalogue.effect.before') }}</th>
            <th class="number">{{ t('catalogue.effect.after') }}</th>
            <th class="number">{{ t('catalogue.effect.training') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="effect in effects" :key="effect.task">
            <th scope="row">{{ nameIn(catalogue.tasks, effect.task) }}</th>
            <td class="number">{{ formatNumber(effect.ready) }}</td>
            <td class="number">{{ formatNumber(effect.ready - effect.losing.length + effect.gaining) }}</td>
            <td class="number">{{ t(hoursText(effect.hours.before)) }} → {{ t(hoursText(effect.hours.after)) }}</td>
          </tr>
        </tbody>
      </table>
      <template v-if="losing.length">
        <NoticeBar tone="warning">{{ t('catalogue.effect.losing', { count: losing.length }) }}</NoticeBar>
        <DataGrid
          class="people"
          :label="t('catalogue.effect.losing', { count: losing.length })"
          :rows="losing"
          :columns="columns"
          :row-key="({ id }) => id"
        />
      </template>
      <NoticeBar v-else tone="good">{{ t('catalogue.effect.nobody') }}</NoticeBar>
    </template>
  </FormDialog>
</template>

<style scoped>
.people {
  flex: none;
  height: min(240px, 30vh);
}
</style>
