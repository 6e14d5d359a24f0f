<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Profile } from '../roster/profile'
import { levelOf } from '@shared/roster/replay'
import ChartCard from '../charts/ChartCard.vue'
import ChoiceField from '../components/ChoiceField.vue'
import { optionsOf } from '../components/choices'
import { t } from '../i18n'
import { useRoster } from '../roster/store'
import { skillChart } from './skill-chart'

const { profile } = defineProps<{ profile: Profile }>()

const { tasks } = profile.catalogue
const filteredTask = useRoster().filter.task
const ownTask = tasks.find(({ standards }) =>
  Object.keys(standards).some((skill) => levelOf(profile.person, skill) > 0)
)
const taskId = ref((tasks.find(({ id }) => id === filteredTask) ?? ownTask)?.id ?? null)
const options = computed(() => [{ value: null, label: t('person.curves.all') }, ...optionsOf(tasks)])
const chart = computed(() =>
  skillChart(
    profile,
    tasks.find(({ id }) => id === taskId.value)
  )
)
</script>

<template>
  <ChartCard
    :title="t('person.curves.title')"
    :note="t(profile.person.peaks ? 'person.curves.fadingNote' : 'person.curves.note')"
    :option="chart.option"
    :table="chart.table"
    :height="chart.height"
  >
    <template v-if="tasks.length" #controls>
      <ChoiceField v-model="taskId" class="task" :options="options" :aria-label="t('person.curves.against')" />
    </template>
  </ChartCard>
</template>

<style scoped>
select.task {
  max-width: 200px;
  height: 28px;
}
</style>
