<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { useRoute } from 'vue-router'
import { restrictedSkills } from '@shared/setup/variation'
import EmptyState from '../components/EmptyState.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import TabBar from '../components/TabBar.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import SolveProgress from '../plan/SolveProgress.vue'
import { useSolver } from '../plan/solver'
import { usePlans } from '../plan/store'
import CurveStudy from './CurveStudy.vue'
import MoreStudy from './MoreStudy.vue'
import RuleStudy from './RuleStudy.vue'
import SavedPlans from './SavedPlans.vue'

const TABS = ['saved', 'more', 'teaching', 'crews', 'budget', 'weights'] as const

const route = useRoute()
const current = useIncident()
const plans = usePlans()
const solver = useSolver()

const tabs = computed(() => {
  const theCase = current.incident?.case
  const hidden = [theCase?.crews?.length ? '' : 'crews', theCase && restrictedSkills(theCase).length ? '' : 'teaching']
  return TABS.filter((key) => !hidden.includes(key)).map((key) => ({ key, label: t(`compare.tabs.${key}`) }))
})
const tab = ref(tabs.value.find(({ key }) => key === route.query.tab)?.key ?? 'saved')
const readOnly = computed(() => Boolean(current.incident?.closedAt))
</script>

<template>
  <ScreenFrame :title="t('shell.screen.compare')" :lead="t('compare.lead')">
    <template v-if="tab === 'saved' && plans.summaries.length && !readOnly" #actions>
      <NButton :disabled="solver.busy" @click="solver.solveAll">{{ t('compare.runAll') }}</NButton>
    </template>
    <TabBar v-model="tab" :label="t('compare.tabs.label')" :tabs="tabs" />
    <SolveProgress />
    <template v-if="tab === 'saved'">
      <SavedPlans v-if="plans.summaries.length" :read-only="readOnly" />
      <EmptyState
        v-else
        :title="t('compare.saved.emptyTitle')"
        :text="t(readOnly ? 'plan.empty.closed' : 'compare.saved.emptyText')"
      >
        <template v-if="!readOnly">
          <NButton type="primary" :disabled="solver.busy" @click="solver.solveAll">{{ t('compare.runAll') }}</NButton>
          <RouterLink :to="{ name: 'plan' }">{{ t('compare.saved.toPlan') }}</RouterLink>
        </template>
      </EmptyState>
    </template>
    <template v-else-if="current.problem">
      <MoreStudy v-if="tab === 'more'" :problem="current.problem" />
      <RuleStudy v-else-if="tab === 'teaching' || tab === 'crews'" :key="tab" :kind="tab" :problem="current.problem" />
      <CurveStudy v-else :key="tab" :kind="tab" :problem="current.problem" />
    </template>
  </ScreenFrame>
</template>
