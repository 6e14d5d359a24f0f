<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, shallowRef } from 'vue'
import type { RosterOnDay } from '@shared/api/roster'
import type { Target } from '@shared/programme/programme'
import { progressOf, type TargetProgress } from './progress'
import { sumOf } from '@shared/records'
import { nameIn } from '@shared/roster/catalogue'
import { call } from '../api'
import DataGrid from '../components/DataGrid.vue'
import EmptyState from '../components/EmptyState.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'

// The Targets tab of Readiness.
const { loaded } = defineProps<{ loaded: RosterOnDay }>()

const targets = shallowRef<Target[]>()
onMounted(async () => (targets.value = (await call('programme.get', undefined)).targets))

const rows = computed(() => progressOf(targets.value ?? [], loaded))
const total = computed(() => ({
  ready: sumOf(rows.value, ({ ready }) => ready),
  people: sumOf(rows.value, ({ people }) => people)
}))
const isMet = computed(() => total.value.ready === total.value.people)
const columns = computed((): GridColumn<TargetProgress>[] => [
  { title: t('common.base'), value: ({ base }) => nameIn(loaded.catalogue.bases, base) },
  { title: t('common.task'), value: ({ task }) => nameIn(loaded.catalogue.tasks, task) },
  { title: t('programme.count.people'), value: ({ people }) => people, numeric: true, width: 90 },
  { title: t('programme.count.ready'), value: ({ ready }) => ready, numeric: true, width: 90 },
  { title: t('programme.count.missing'), value: ({ people, ready }) => people - ready, numeric: true, width: 90 },
  { key: 'bar', title: t('programme.progress.bar'), width: 200 }
])
</script>

<template>
  <template v-if="rows.length">
    <NoticeBar
      :tone="isMet ? 'good' : 'warning'"
      :action="t('programme.progress.open')"
      @act="$router.push({ name: 'programme' })"
    >
      <strong>{{ t(isMet ? 'programme.progress.met' : 'programme.progress.short', total) }}</strong>
      {{ t('programme.progress.note') }}
    </NoticeBar>
    <DataGrid class="grow" :label="t('programme.targets.title')" :rows="rows" :columns="columns">
      <template #bar="{ row }"
        ><progress :value="row.ready" :max="row.people" :aria-label="t('programme.progress.bar')"
      /></template>
    </DataGrid>
  </template>
  <EmptyState v-else-if="targets" :title="t('programme.progress.noneTitle')" :text="t('programme.progress.noneText')">
    <NButton type="primary" @click="$router.push({ name: 'programme' })">{{ t('programme.progress.open') }}</NButton>
  </EmptyState>
</template>

<style scoped>
progress {
  width: 100%;
  vertical-align: middle;
}
</style>
