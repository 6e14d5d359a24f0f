<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { IncidentCase } from '@shared/api/incidents'
import { LIMITS } from '@shared/limits'
import { spansOf } from '@shared/model/periods'
import { CLOCK_DEFAULTS } from '@shared/setup/defaults'
import { localTimeOf, momentAt, timeMistake } from '@shared/setup/local-time'
import { nextShiftSpan, scenarioBefore, spanFromNow, withNextShift, withScenarioFromNow } from '../changes/periods'
import { formatMoment } from '@shared/text/dates'
import { message, type Message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import ChoiceField from '../../components/ChoiceField.vue'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import NoticeBar from '../../components/NoticeBar.vue'
import NumberField from '../../components/NumberField.vue'
import { locale, t } from '../../i18n'
import TimeField from '../../incidents/TimeField.vue'
import { useEditor } from '../editor'
import { check } from '../typed-case'

const { kind } = defineProps<{ kind: 'nextShift' | 'fromNow' }>()
const emit = defineEmits<{ close: [] }>()

const CERTAINTY = { certain: 1, likely: 0.75, even: 0.5, unlikely: 0.25 } as const

const editor = useEditor()
const before = editor.case
const { timeZone } = before.schedule
const offered = (kind === 'nextShift' ? nextShiftSpan : spanFromNow)(before, Date.now())

const name = ref(t('setup.scenario.numbered', { number: before.scenarios.length + 1 }))
const times = reactive<Record<'start' | 'end', string | undefined>>({
  start: localTimeOf(offered.startsAt, timeZone),
  end: localTimeOf(offered.endsAt, timeZone)
})
const restHours = ref<number | null>(CLOCK_DEFAULTS.restHours)
const weight = ref<number>(CERTAINTY.certain)
const certainties = (Object.keys(CERTAINTY) as (keyof typeof CERTAINTY)[]).map((word) => ({
  value: CERTAINTY[word],
  label: t(`setup.period.certainty.${word}`)
}))

interface Outcome {
  changed: IncidentCase
  /** The position of the new scenario. */
  at: number
}

const outcome = computed((): Outcome | Message => {
  const { start = '', end = '' } = times
  const mistake = timeMistake(start, timeZone) ?? timeMistake(end, timeZone)
  if (mistake) return mistake
  const span = { startsAt: momentAt(start, timeZone), endsAt: momentAt(end, timeZone) }
  const at = scenarioBefore(before, span.startsAt) + 1
  const follows = kind === 'nextShift' ? before.scenarios.length : Math.max(1, at)
  if (at !== follows) return message('setup.period.tooEarly', { name: nameOf(before.scenarios[follows - 1]) })
  const newId = editor.ids()
  const added = { id: newId('S'), name: name.value, ...span }
  const changed =
    kind === 'nextShift'
      ? withNextShift(before, { ...added, restHours: restHours.value ?? 0, weight: weight.value }, newId)
      : withScenarioFromNow(before, added, newId)
  return check(changed).mistakes?.[0].cause ?? { changed, at }
})

const cutShort = computed(() => {
  if (!('changed' in outcome.value)) return undefined
  const { changed, at } = outcome.value
  const { endsAt } = spansOf(changed)[at - 1]
  if (endsAt === spansOf(before)[at - 1].endsAt) return undefined
  const time = formatMoment(endsAt, locale.value, 'short', timeZone)
  return t('setup.period.cutShort', { name: nameOf(before.scenarios[at - 1]), time })
})

function add(): void {
  if (!('changed' in outcome.value)) return
  editor.change(outcome.value.changed)
  Object.assign(editor.view, { scenario: outcome.value.at, site: 0 })
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="t(`setup.period.${kind}.title`)"
    :width="560"
    :action="t('common.add')"
    :disabled="!('changed' in outcome)"
    @close="emit('close')"
    @submit="add"
  >
    <p class="muted">{{ t(`setup.period.${kind}.text`) }}</p>
    <FormField :label="t('setup.scenario.name')">
      <input v-model="name" class="control" :maxlength="LIMITS.textLength" />
    </FormField>
    <div class="field-grid wide">
      <FormField v-for="side in ['start', 'end'] as const" :key="side" :label="t(`setup.scenario.${side}`)">
        <TimeField v-model="times[side]" :time-zone="timeZone" />
      </FormField>
      <template v-if="kind === 'nextShift'">
        <FormField :label="t('setup.period.certainty.label')" :hint="t('setup.period.certainty.hint')">
          <ChoiceField v-model="weight" :options="certainties" />
        </FormField>
        <FormField :label="t('setup.scenario.restHours.label')" :hint="t('setup.scenario.restHours.hint')">
          <NumberField v-model="restHours" unit="hours" />
        </FormField>
      </template>
    </div>
    <NoticeBar v-if="'key' in outcome" tone="trouble">{{ t(outcome) }}</NoticeBar>
    <NoticeBar v-else-if="cutShort">{{ cutShort }}</NoticeBar>
  </FormDialog>
</template>
