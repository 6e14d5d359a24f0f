<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import type { Catalogue } from '@shared/roster/catalogue'
import { NO_FILTER, type RosterFilter } from './filter'
import { STATUSES } from '@shared/roster/people'
import { READINESS } from '@shared/roster/readiness'
import ChoiceField from '../components/ChoiceField.vue'
import { choicesOf } from '../components/choices'
import SearchField from '../components/SearchField.vue'
import { t } from '../i18n'
import { useRoster } from './store'

const { catalogue } = defineProps<{ catalogue: Catalogue }>()
const roster = useRoster()

const bases = computed(() => choicesOf(t('common.allBases'), catalogue.bases))
const crews = computed(() => choicesOf(t('roster.crew.all'), catalogue.crews))
const tasks = computed(() => choicesOf(t('roster.filter.noTask'), catalogue.tasks))
const statuses = computed((): { value: RosterFilter['status']; label: string }[] => [
  { value: 'current', label: t('roster.filter.current') },
  ...STATUSES.map((value) => ({ value, label: t(`roster.status.${value}`) })),
  { value: 'everyone', label: t('roster.filter.everyone') }
])
const states = computed(() => [
  { value: null, label: t('common.all') },
  ...READINESS.map((value) => ({ value, label: t(`readiness.state.${value}`) }))
])
const isFiltered = computed(() => JSON.stringify(roster.filter) !== JSON.stringify(NO_FILTER))
</script>

<template>
  <div class="row" role="search">
    <SearchField v-model="roster.filter.search" class="search" :placeholder="t('roster.filter.search')" />
    <ChoiceField v-model="roster.filter.base" class="narrow" :options="bases" :aria-label="t('common.base')" />
    <ChoiceField
      v-if="catalogue.crews.length"
      v-model="roster.filter.crew"
      class="narrow"
      :options="crews"
      :aria-label="t('roster.field.crew')"
    />
    <ChoiceField v-model="roster.filter.status" :options="statuses" :aria-label="t('roster.field.status')" />
    <ChoiceField v-model="roster.filter.task" class="narrow" :options="tasks" :aria-label="t('common.task')" />
    <ChoiceField
      v-if="roster.filter.task !== null"
      v-model="roster.filter.readiness"
      :options="states"
      :aria-label="t('roster.filter.readiness')"
    />
    <label class="choice"
      ><input v-model="roster.filter.unassessed" type="checkbox" />{{ t('roster.unassessed') }}</label
    >
    <NButton v-if="isFiltered" quaternary @click="roster.filter = { ...NO_FILTER }">{{
      t('roster.filter.clear')
    }}</NButton>
  </div>
</template>

<style scoped>
.search {
  width: 210px;
}
.row > .narrow {
  max-width: 180px;
}
</style>
