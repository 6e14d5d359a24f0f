<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import type { Path } from '@shared/input/mistakes'
import { penaltySchema, type Site } from '@shared/model/case'
import { responseDays, withSeverity } from '../changes/edits'
import { withValue } from '@shared/setup/paths'
import { followsSeverity, SEVERITIES } from '../changes/severity'
import { nameOf } from '@shared/text/names'
import ChartCard from '../../charts/ChartCard.vue'
import ChoiceField from '../../components/ChoiceField.vue'
import FormField from '../../components/FormField.vue'
import { t } from '../../i18n'
import { confirm } from '../../shell/feedback'
import { penaltyChart, type Chart } from '../../situation/site-charts'
import { useEditor } from '../editor'
import FoldAway from '../fields/FoldAway.vue'
import MistakeList from '../fields/MistakeList.vue'
import NumberAt from '../fields/NumberAt.vue'

const { site, path } = defineProps<{ site: Site; path: Path }>()

const editor = useEditor()
const days = computed(() => responseDays(editor.case))
const dayFields = computed(() => Math.max(days.value, site.penalty?.byDay.length ?? 0))
const penalty = computed(() => site.penalty)
const chart = computed<Chart | undefined>((before) => {
  const valid = penaltySchema.safeParse(penalty.value).data
  return valid ? penaltyChart(valid, { ...editor.case.settings, maxResponseDays: days.value }) : before
})

const severities = computed(() => [
  ...(site.severity ? [] : [{ value: null, label: t('setup.severity.none') }]),
  ...SEVERITIES.map((value) => ({ value, label: t(`setup.severity.level${value}`) }))
])
/** Shown while the question is open, so that the list goes back if the answer is no. */
const asked = ref<number>()

async function grade(severity: number | null): Promise<void> {
  if (severity === null) return
  asked.value = severity
  const question = {
    title: t('setup.penalty.replaceTitle'),
    text: t('setup.penalty.replaceText'),
    action: t('setup.penalty.replace')
  }
  if (followsSeverity(site) || (await confirm(question))) {
    editor.change(withValue(editor.case, path, withSeverity(site, severity, days.value)))
  }
  asked.value = undefined
}

/** The list may end early: later days then cost as much as a vacancy. */
function writeDay(day: number, value: number | undefined): void {
  const byDay = withValue<(number | undefined)[]>(site.penalty?.byDay ?? [], [day], value)
  const typed = byDay.slice(0, byDay.findLastIndex((each) => each !== undefined) + 1)
  const list = [...path, 'penalty', 'byDay']
  editor.change(withValue(editor.case, list, typed), [...list, day])
}

function dayLabel(step: Path[number] | undefined): string {
  return typeof step === 'number' ? t('situation.dayNumber', { day: step }) : t('setup.penalty.vacancy')
}
</script>

<template>
  <h2>{{ t('setup.site.posts') }}</h2>
  <div class="field-grid" role="group" :aria-label="t('setup.site.posts')">
    <NumberAt
      v-for="task in editor.case.tasks"
      :key="task.id"
      :path="[...path, 'demand', task.id]"
      :label="nameOf(task)"
      placeholder="0"
    />
    <p v-if="!editor.case.tasks.length" class="muted">{{ t('setup.site.noTasks') }}</p>
  </div>
  <div class="row severity">
    <FormField :label="t('setup.site.severity')">
      <ChoiceField
        :model-value="asked ?? site.severity ?? null"
        :options="severities"
        :disabled="editor.readOnly"
        @update:model-value="grade"
      />
    </FormField>
    <NButton v-if="site.severity && !followsSeverity(site)" :disabled="editor.readOnly" @click="grade(site.severity)">{{
      t('setup.penalty.reset')
    }}</NButton>
  </div>
  <FoldAway :title="t('setup.penalty.title')" :paths="[[...path, 'penalty']]">
    <div class="penalty">
      <div class="stack snug">
        <div class="days" role="group" :aria-label="t('setup.penalty.title')">
          <label v-for="(_, day) in dayFields" :key="day" class="small muted">
            {{ dayLabel(day) }}
            <NumberAt
              bare
              :path="[...path, 'penalty', 'byDay', day]"
              :label="dayLabel(day)"
              :write="(value) => writeDay(day, value)"
            />
          </label>
          <label class="small muted">
            {{ t('setup.penalty.vacancy') }}
            <NumberAt bare :path="[...path, 'penalty', 'vacancy']" :label="t('setup.penalty.vacancy')" />
          </label>
        </div>
        <MistakeList :mistakes="editor.mistakesUnder([...path, 'penalty'])" :place-of="(at) => dayLabel(at.at(-1))" />
        <p class="small muted">{{ t(editor.byClock ? 'setup.penalty.hintByClock' : 'setup.penalty.hint') }}</p>
      </div>
      <ChartCard v-if="chart" :title="t('setup.penalty.title')" v-bind="chart" :height="160" />
    </div>
  </FoldAway>
</template>

<style scoped>
.penalty {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  align-items: start;
  gap: 16px;
  margin-top: 6px;
}
.severity {
  align-items: flex-end;
}
.days {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(66px, 1fr));
  gap: 4px 8px;
  font-weight: 600;
}
.days :deep(input) {
  font-size: 14px;
  font-weight: 400;
}
</style>
