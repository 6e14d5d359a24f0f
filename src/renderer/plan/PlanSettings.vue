<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, reactive, ref, useTemplateRef, watch } from 'vue'
import { LIMITS } from '@shared/limits'
import type { Schedule, Settings } from '@shared/model/case'
import { byClock } from '@shared/model/periods'
import { ALGORITHMS } from '@shared/model/plan'
import { serialQueue } from '@shared/queue'
import ChoiceField from '../components/ChoiceField.vue'
import FormField from '../components/FormField.vue'
import NumberField from '../components/NumberField.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { switchToClock } from '../incidents/switch-to-clock'
import OptionsDialog from './OptionsDialog.vue'
import { fromPercent, toPercent } from './percent'
import PlanFrom from './PlanFrom.vue'
import { PRESETS, priorityOf, type Priority } from './presets'
import { useSolver } from './solver'

const props = defineProps<{ settings: Settings; schedule: Schedule }>()
const current = useIncident()
const solver = useSolver()

type Field = 'penaltyWeight' | 'utilityWeight' | 'budget' | 'perTask' | 'minimum'
const MOST: Record<Field, number> = {
  penaltyWeight: LIMITS.magnitude,
  utilityWeight: LIMITS.magnitude,
  budget: LIMITS.magnitude,
  perTask: 100,
  minimum: 100
}

const priority = ref<Priority>(priorityOf(props.settings.weights))
const showsOptions = ref(false)
const from = useTemplateRef<InstanceType<typeof PlanFrom>>('from')

const stored = computed((): Record<Field, number | null> => {
  const { weights, budget, minimumCoverage, minimumPerTask } = props.settings
  return {
    penaltyWeight: weights.penalty,
    utilityWeight: weights.utility,
    budget,
    perTask: minimumPerTask ? toPercent(minimumPerTask) : null,
    minimum: minimumCoverage ? toPercent(minimumCoverage) : null
  }
})
const typed = reactive({ ...stored.value })
const fields = Object.keys(MOST) as Field[]
// Each field follows its own stored value, so that saving one never wipes what is being typed in the next.
for (const field of fields)
  watch(
    () => stored.value[field],
    (value) => (typed[field] = value)
  )

const wrongField = computed(() =>
  fields.find((field) => {
    const value = typed[field]
    return value === null ? field.endsWith('Weight') : !(value >= 0 && value <= MOST[field])
  })
)
const mistake = computed(() => {
  const field = wrongField.value
  if (field) return t('plan.settings.range', { field: t(`plan.settings.${field}`), least: 0, most: MOST[field] })
  return typed.penaltyWeight === 0 && typed.utilityWeight === 0 ? t('plan.settings.noWeights') : from.value?.mistake
})

async function saveTyped(): Promise<boolean> {
  if (mistake.value) return false
  const schedule = from.value?.changed
  if (!schedule && fields.every((field) => typed[field] === stored.value[field])) return true
  const [minimumCoverage, minimumPerTask] = [typed.minimum, typed.perTask].map((percent) =>
    percent ? fromPercent(percent) : undefined
  )
  const weights = { penalty: typed.penaltyWeight ?? 0, utility: typed.utilityWeight ?? 0 }
  await current.saveSetup({
    schedule: schedule ?? props.schedule,
    settings: { ...props.settings, weights, budget: typed.budget, minimumCoverage, minimumPerTask }
  })
  return true
}

const enqueue = serialQueue()

/** Saves in the order of typing. False while a field is wrong. */
const save = (): Promise<boolean> => enqueue(saveTyped)

async function choose(chosen: Priority): Promise<void> {
  priority.value = chosen
  if (chosen === 'own') return
  typed.penaltyWeight = PRESETS[chosen].penalty
  typed.utilityWeight = PRESETS[chosen].utility
  await save()
}

const priorities = computed(() =>
  (['fastest', 'balanced', 'own'] as const).map((value) => ({ value, label: t(`plan.settings.preset.${value}`) }))
)
const algorithms = computed(() => ALGORITHMS.map((value) => ({ value, label: t(`common.algorithm.${value}`) })))

defineExpose({ save, choose, mistake })
</script>

<template>
  <section class="card" :aria-label="t('plan.settings.label')">
    <div class="row controls">
      <PlanFrom v-if="byClock({ settings })" ref="from" :schedule @change="save" />
      <FormField :label="t('plan.settings.priority')">
        <ChoiceField :model-value="priority" :options="priorities" @update:model-value="choose" />
      </FormField>
      <template v-for="field in fields" :key="field">
        <FormField v-if="priority === 'own' || !field.endsWith('Weight')" :label="t(`plan.settings.${field}`)">
          <NumberField
            v-model="typed[field]"
            :size="field.endsWith('Weight') ? 4 : 6"
            :placeholder="field === 'budget' ? t('common.noLimit') : field.endsWith('Weight') ? '' : t('common.none')"
            :aria-invalid="field === wrongField"
            @change="save"
          />
        </FormField>
      </template>
      <FormField :label="t('plan.settings.algorithm')">
        <ChoiceField
          :model-value="solver.options.algorithm"
          :options="algorithms"
          @update:model-value="solver.options = { ...solver.options, algorithm: $event }"
        />
      </FormField>
    </div>
    <div class="row">
      <p v-if="mistake" class="grow small trouble" role="alert">{{ mistake }}</p>
      <p v-else class="grow small muted">
        {{ t(`plan.settings.explained.${priority}`) }}
        <template v-if="!byClock({ settings })">
          {{ t('plan.settings.byDays') }}
          <button type="button" class="link" :disabled="solver.busy" @click="switchToClock">
            {{ t('incidents.clock.switch') }}
          </button>
        </template>
      </p>
      <NButton size="small" @click="showsOptions = true">{{ t('plan.settings.more') }}</NButton>
      <slot />
    </div>
    <OptionsDialog v-if="showsOptions" @close="showsOptions = false" />
  </section>
</template>

<style scoped>
section {
  padding-block: 8px;
}
.controls {
  align-items: flex-end;
  gap: 8px 10px;
  margin-bottom: 6px;
}
</style>
