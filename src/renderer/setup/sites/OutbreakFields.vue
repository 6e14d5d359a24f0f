<script setup lang="ts">
import { computed } from 'vue'
import type { Path } from '@shared/input/mistakes'
import { epidemicSchema, outbreakSchema, type Site } from '@shared/model/case'
import { siteNeeds } from '@shared/model/needs'
import { demandAt } from '@shared/model/problem'
import { responseDays } from '@shared/setup/edits'
import { formatNumber } from '@shared/text/format'
import { nameOf } from '@shared/text/names'
import ChartCard from '../../charts/ChartCard.vue'
import TaskLabel from '../../components/TaskLabel.vue'
import { t } from '../../i18n'
import { forecastChart, forecastDays, penaltyChart } from '../../situation/site-charts'
import { useEditor } from '../editor'
import MistakeList from '../fields/MistakeList.vue'
import NumberAt from '../fields/NumberAt.vue'

const { site, path } = defineProps<{ site: Site; path: Path }>()

const COUNTS = ['population', 'infected', 'exposed', 'dead'] as const

const editor = useEditor()
const mistakes = computed(() => editor.mistakesUnder([...path, 'outbreak']))
const live = computed(() => {
  const outbreak = outbreakSchema.safeParse(site.outbreak).data
  const epidemic = epidemicSchema.safeParse(editor.case.epidemic).data
  if (!outbreak || !epidemic || mistakes.value.length) return undefined
  const maxResponseDays = responseDays(editor.case)
  const needs = siteNeeds({ epidemic, settings: { ...editor.case.settings, maxResponseDays } }, { ...site, outbreak })
  return {
    needs,
    day: epidemic.demandDay,
    forecast: forecastChart(forecastDays(outbreak, epidemic, maxResponseDays)),
    penalty: penaltyChart(needs.penalty, maxResponseDays)
  }
})
</script>

<template>
  <h2>{{ t('editor.outbreak.title') }}</h2>
  <div class="field-grid">
    <NumberAt
      v-for="count in COUNTS"
      :key="count"
      :path="[...path, 'outbreak', count]"
      :label="t(`editor.outbreak.${count}`)"
    />
  </div>
  <MistakeList
    :mistakes="mistakes.filter((mistake) => mistake.path.at(-1) === 'outbreak')"
    :place-of="() => nameOf(site)"
  />
  <template v-if="live">
    <div class="row posts" role="group" :aria-label="t('editor.site.posts')">
      <span class="muted">{{ t('editor.outbreak.posts', { day: live.day }) }}</span>
      <span v-for="(task, at) in editor.case.tasks" :key="task.id">
        <TaskLabel :name="nameOf(task)" :index="at" /> <b>{{ formatNumber(demandAt(live.needs, task.id)) }}</b>
      </span>
    </div>
    <div class="charts">
      <ChartCard :title="t('editor.outbreak.forecast')" v-bind="live.forecast" :height="170" />
      <ChartCard :title="t('editor.penalty.title')" v-bind="live.penalty" :height="170" />
    </div>
  </template>
  <p v-else class="muted">{{ t('editor.outbreak.waiting') }}</p>
</template>

<style scoped>
.posts {
  gap: 4px 16px;
}
.charts {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 12px;
}
</style>
