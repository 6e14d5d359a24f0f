<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { LIMITS } from '@shared/limits'
import type { Problem } from '@shared/model/problem'
import { limitedSites } from '@shared/setup/variation'
import { tenthOf } from '../plan/reports/shadow-prices'
import ChoiceField from '../components/ChoiceField.vue'
import { choicesOf, optionsOf, useChoice } from '../components/choices'
import FormField from '../components/FormField.vue'
import NumberField from '../components/NumberField.vue'
import { oneAtATime } from '../components/one-at-a-time'
import { t } from '../i18n'
import { useSolver } from '../plan/solver'
import { useStudies } from './studies'
import StudyTable from './StudyTable.vue'

const { problem } = defineProps<{ problem: Problem }>()
const solver = useSolver()
const studies = useStudies()

const bases = computed(() => {
  const staffed = new Set(problem.case.rescuers.map(({ base }) => base))
  return optionsOf(problem.case.bases.filter(({ id }) => staffed.has(id)))
})
const sites = computed(() => choicesOf(t('compare.more.everySite'), limitedSites(problem.case)))
const hasBudget = computed(() => problem.case.settings.budget !== null)
const hasLimits = computed(() => sites.value.length > 1)

const budget = ref<number | null>(hasBudget.value ? tenthOf(problem.case.settings.budget ?? 0) : null)
const people = ref<number | null>(bases.value.length ? tenthOf(problem.rescuers.size) : null)
const redispatch = ref<number | null>(hasLimits.value ? 10 : null)
const base = useChoice(bases)
const site = useChoice(sites)

function countMistake(count: number | null): string | undefined {
  const right = count === null || (Number.isInteger(count) && count >= 1 && count <= LIMITS.rescuers)
  return right ? undefined : t('compare.more.wholeNumber', { most: LIMITS.rescuers })
}
const budgetMistake = computed(() =>
  budget.value === null || (budget.value > 0 && budget.value <= LIMITS.magnitude) ? undefined : t('compare.more.amount')
)
const ready = computed(
  () =>
    !solver.busy &&
    !(budgetMistake.value ?? countMistake(people.value) ?? countMistake(redispatch.value)) &&
    (budget.value ?? people.value ?? redispatch.value) !== null
)

const run = oneAtATime(async () => {
  if (!ready.value) return
  await studies.run({
    kind: 'more',
    budget: budget.value ?? undefined,
    people: people.value && base.value !== null ? { base: base.value, count: people.value } : undefined,
    redispatch: redispatch.value ? { site: site.value, extra: redispatch.value } : undefined
  })
})
</script>

<template>
  <form class="card stack" novalidate @submit.prevent="run">
    <div class="questions">
      <FormField
        :label="t('compare.more.budget')"
        :mistake="budgetMistake"
        :hint="hasBudget ? undefined : t('compare.more.noBudget')"
      >
        <NumberField v-model="budget" :disabled="!hasBudget" />
      </FormField>
      <div class="pair">
        <FormField :label="t('compare.more.people')" :mistake="countMistake(people)"
          ><NumberField v-model="people" :disabled="!bases.length"
        /></FormField>
        <FormField :label="t('compare.more.base')"
          ><ChoiceField v-model="base" :options="bases" :disabled="!bases.length"
        /></FormField>
        <p class="small muted">{{ t('compare.more.likeThose') }}</p>
      </div>
      <div class="pair">
        <FormField :label="t('compare.more.redispatch')" :mistake="countMistake(redispatch)"
          ><NumberField v-model="redispatch" :disabled="!hasLimits"
        /></FormField>
        <FormField :label="t('compare.more.site')"
          ><ChoiceField v-model="site" :options="sites" :disabled="!hasLimits"
        /></FormField>
        <p v-if="!hasLimits" class="small muted">{{ t('compare.more.noLimits') }}</p>
      </div>
    </div>
    <div class="row">
      <NButton type="primary" attr-type="submit" :disabled="!ready">{{ t('compare.more.run') }}</NButton>
      <p class="muted">{{ t('compare.more.text') }}</p>
    </div>
  </form>
  <StudyTable v-if="studies.byKind.more" :study="studies.byKind.more" :problem="problem" />
</template>

<style scoped>
.questions {
  display: grid;
  grid-template-columns: 1fr 2fr 2fr;
  align-items: start;
  gap: 28px;
}
.pair {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
  gap: 3px 8px;
}
.pair p {
  grid-column: 1 / -1;
}
</style>
