<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { refusal } from '@shared/refusal'
import { withResponseLimit } from './changes/edits'
import { withDayTiming } from '@shared/setup/timing'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import FormField from '../components/FormField.vue'
import { t } from '../i18n'
import { timeZoneOptions } from '../incidents/time-zones'
import { confirm } from '../shell/feedback'
import { useEditor } from './editor'
import FoldAway from './fields/FoldAway.vue'
import NumberAt from './fields/NumberAt.vue'
import PercentAt from './fields/PercentAt.vue'
import TextAt from './fields/TextAt.vue'

defineEmits<{ switchToClock: [] }>()

const FOLDED = ['hoursPerDay', 'maxResponseDays', 'optimalPractices', 'waveHours', 'minimumStayHours'] as const

const editor = useEditor()
const zones = timeZoneOptions(editor.case.schedule.timeZone)
const timing = computed(() => (editor.byClock ? 'clock' : 'days'))

function field(name: (typeof FOLDED)[number] | 'budget' | 'minimumCoverage' | 'minimumPerTask'): {
  path: string[]
  label: string
  hint: string
} {
  const words =
    editor.byClock && (name === 'hoursPerDay' || name === 'maxResponseDays') ? (`${name}ByClock` as const) : name
  return { path: ['settings', name], label: t(`setup.limits.${words}.label`), hint: t(`setup.limits.${words}.hint`) }
}

function writeResponseLimit(days: number | undefined): void {
  editor.change(withResponseLimit(editor.case, days), ['settings', 'maxResponseDays'])
}

async function switchToDays(): Promise<void> {
  if ((await call('orders.issues', { incidentId: editor.incidentId })).length) throw refusal('setup.timing.hasOrders')
  const question = {
    title: t('setup.timing.toDays'),
    text: t('setup.timing.daysLose'),
    action: t('setup.timing.toDays')
  }
  if (await confirm(question)) editor.change(withDayTiming(editor.case))
}
</script>

<template>
  <section class="card stack">
    <h2>{{ t('setup.limits.time') }}</h2>
    <div class="row">
      <p class="grow">{{ t(`setup.timing.${timing}`) }}</p>
      <NButton v-if="!editor.byClock" :disabled="editor.readOnly" @click="$emit('switchToClock')">{{
        t('incidents.clock.switch')
      }}</NButton>
    </div>
    <div class="field-grid wide">
      <TextAt
        kind="time"
        :path="['schedule', 'start']"
        :label="t('incidents.start')"
        :hint="t('incidents.startHint')"
      />
      <FormField :label="t('incidents.timeZone')" :hint="t('setup.limits.zoneHint')">
        <ChoiceField
          :model-value="editor.case.schedule.timeZone"
          :options="zones"
          :disabled="editor.readOnly"
          @update:model-value="editor.set(['schedule', 'timeZone'], $event)"
        />
      </FormField>
    </div>
    <FoldAway :title="t('setup.limits.more')" :paths="FOLDED.map((name) => ['settings', name])">
      <div class="field-grid wide">
        <template v-if="editor.byClock">
          <NumberAt v-bind="field('minimumStayHours')" unit="hours" placeholder="0" />
          <NumberAt v-bind="field('waveHours')" unit="hours" placeholder="1" />
        </template>
        <NumberAt v-bind="field('hoursPerDay')" unit="hours" />
        <NumberAt v-bind="field('maxResponseDays')" :write="writeResponseLimit" />
        <NumberAt v-bind="field('optimalPractices')" />
      </div>
      <div v-if="editor.byClock">
        <NButton size="small" :disabled="editor.readOnly" @click="switchToDays">{{ t('setup.timing.toDays') }}</NButton>
      </div>
    </FoldAway>
  </section>
  <section class="card stack">
    <h2>{{ t('setup.limits.training') }}</h2>
    <div class="field-grid wide">
      <NumberAt v-bind="field('budget')" :empty="null" :placeholder="t('common.noLimit')" />
      <PercentAt v-bind="field('minimumPerTask')" />
      <PercentAt v-bind="field('minimumCoverage')" />
    </div>
  </section>
  <section class="card stack">
    <TextAt :path="['name']" :label="t('incidents.name')" />
    <TextAt kind="lines" :path="['note']" :label="t('setup.limits.note')" :hint="t('setup.limits.noteHint')" />
  </section>
</template>
