<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, shallowRef } from 'vue'
import type { Scenario } from '@shared/model/case'
import { nameOf } from '@shared/text/names'
import AppDialog from '../components/AppDialog.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { useTracking } from './store'

const current = useIncident()
const tracking = useTracking()
const asking = shallowRef<Scenario>()

const isOver = ({ id }: Scenario): boolean => tracking.finished.includes(id)
const unmarked = computed(
  () =>
    tracking.posts.filter(
      ({ scenario, status, inForce }) =>
        inForce && scenario === asking.value?.id && (status === 'ordered' || status === 'inTraining')
    ).length
)

function toggle(scenario: Scenario): Promise<void> | undefined {
  if (isOver(scenario)) return tracking.reopenScenario(scenario.id)
  asking.value = scenario
  return undefined
}

async function finish(scenario: Scenario, unmarkedServed: boolean): Promise<void> {
  asking.value = undefined
  await tracking.finishScenario(scenario.id, unmarkedServed, t('tracking.over.label', { scenario: nameOf(scenario) }))
}
</script>

<template>
  <div class="row">
    <label
      v-for="scenario in current.incident?.case.scenarios"
      :key="`${scenario.id} ${isOver(scenario)}`"
      class="choice"
    >
      <input type="checkbox" :checked="isOver(scenario)" @click.prevent="toggle(scenario)" />
      {{ t('tracking.over.label', { scenario: nameOf(scenario) }) }}
    </label>
    <AppDialog
      v-if="asking"
      :title="t('tracking.over.title', { scenario: nameOf(asking) })"
      :width="540"
      @close="asking = undefined"
    >
      <p>{{ t('tracking.over.text') }}</p>
      <p v-if="unmarked">{{ t('tracking.over.unmarked', { count: unmarked }) }}</p>
      <template #actions>
        <NButton @click="asking = undefined">{{ t('common.cancel') }}</NButton>
        <NButton v-if="unmarked" @click="finish(asking, false)">{{ t('tracking.over.didNotGo') }}</NButton>
        <NButton type="primary" @click="finish(asking, true)">{{
          t(unmarked ? 'tracking.over.served' : 'tracking.over.action')
        }}</NButton>
      </template>
    </AppDialog>
  </div>
</template>
