<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { LIMITS } from '@shared/limits'
import { solveOptionsSchema, type SolveOptions } from '@shared/model/solve-options'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import NumberField from '../components/NumberField.vue'
import { t } from '../i18n'
import { fromPercent, toPercent } from './percent'
import { useSolver } from './solver'

const PAPER_SWARM = { particles: 10_000, iterations: 1_000 }
const FIELDS = {
  gap: { least: 0, most: 100, whole: false, empty: undefined },
  timeLimit: { least: 0.1, most: 1_000_000, whole: false, empty: 'common.noLimit' },
  seed: { least: 0, most: 2 ** 32 - 1, whole: true, empty: undefined },
  particles: { least: 1, most: LIMITS.particles, whole: true, empty: 'plan.options.automatic' },
  iterations: { least: 1, most: LIMITS.iterations, whole: true, empty: 'plan.options.automatic' }
} as const
type Field = keyof typeof FIELDS
type Typed = Record<Field, number | null | undefined>

const emit = defineEmits<{ close: [] }>()
const solver = useSolver()

function typedOf({ gap, timeLimitSeconds, seed, particles, iterations }: SolveOptions): Typed {
  return { gap: toPercent(gap), timeLimit: timeLimitSeconds, seed, particles, iterations }
}
const typed = ref(typedOf(solver.options))

function mistakeIn(field: Field): string | undefined {
  const { least, most, whole, empty } = FIELDS[field]
  const value = typed.value[field] ?? null
  const right = value === null ? empty : value >= least && value <= most && (!whole || Number.isInteger(value))
  return right ? undefined : t(whole ? 'plan.options.wholeRange' : 'plan.options.range', { least, most })
}
const wrong = computed(() => (Object.keys(FIELDS) as Field[]).some(mistakeIn))

function placeholder(field: Field): string {
  const { empty } = FIELDS[field]
  return empty ? t(empty) : ''
}

function apply(): void {
  if (wrong.value) return
  const { gap, timeLimit, seed, particles, iterations } = typed.value
  solver.options = {
    algorithm: solver.options.algorithm,
    gap: fromPercent(gap ?? 0),
    timeLimitSeconds: timeLimit ?? undefined,
    seed: seed ?? 0,
    particles: particles ?? undefined,
    iterations: iterations ?? undefined
  }
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="t('plan.options.title')"
    :width="520"
    :action="t('common.apply')"
    :disabled="wrong"
    @close="emit('close')"
    @submit="apply"
  >
    <FormField
      v-for="field in ['gap', 'timeLimit'] as const"
      :key="field"
      :label="t(`plan.options.${field}`)"
      :hint="t(`plan.options.${field}Hint`)"
      :mistake="mistakeIn(field)"
    >
      <NumberField
        v-model="typed[field]"
        :unit="field === 'timeLimit' ? 'seconds' : undefined"
        :placeholder="placeholder(field)"
      />
    </FormField>
    <h3>{{ t('common.algorithm.pso') }}</h3>
    <div class="row fields">
      <FormField
        v-for="field in ['seed', 'particles', 'iterations'] as const"
        :key="field"
        class="grow"
        :label="t(`plan.options.${field}`)"
        :mistake="mistakeIn(field)"
      >
        <NumberField v-model="typed[field]" :placeholder="placeholder(field)" />
      </FormField>
    </div>
    <p class="small muted">
      {{ t('plan.options.swarmHint') }}
      <button type="button" class="link" @click="Object.assign(typed, PAPER_SWARM)">
        {{ t('plan.options.paperSwarm') }}
      </button>
    </p>
    <template #actions>
      <NButton quaternary @click="typed = typedOf(solveOptionsSchema.parse({}))">{{
        t('plan.options.defaults')
      }}</NButton>
    </template>
  </FormDialog>
</template>
