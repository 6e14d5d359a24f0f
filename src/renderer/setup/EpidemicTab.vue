<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { defaultEpidemic, ROLES } from '@shared/setup/defaults'
import { ordinaryTasks } from '@shared/setup/tasks'
import ChoiceField from '../components/ChoiceField.vue'
import { optionsOf } from '../components/choices'
import FormField from '../components/FormField.vue'
import { t } from '../i18n'
import { useEditor } from './editor'
import NumberAt from './fields/NumberAt.vue'

const SPREAD = [
  ...['infectedTransmission', 'infectedContacts', 'exposedTransmission', 'exposedContacts'],
  ...['incubationRate', 'vaccinationRate', 'recoveryRate', 'deathRate']
] as const
const STAFFING = [
  ...['demandDay', 'severeShare', 'staffPerSevere', 'staffPerMild'],
  ...['quarantinedPerManager', 'nursesPerDoctor', 'doctorsPerExpert']
] as const
const HARMS = ['infected', 'dead', 'exposed'] as const

const editor = useEditor()
const tasks = computed(() => optionsOf(ordinaryTasks(editor.case.tasks)))

function reset(): void {
  const epidemic = {
    ...defaultEpidemic(editor.case.tasks),
    ...(editor.case.epidemic && { roles: editor.case.epidemic.roles, staffFor: editor.case.epidemic.staffFor })
  }
  editor.change({ ...editor.case, epidemic })
}
</script>

<template>
  <template v-if="editor.case.epidemic">
    <div class="row">
      <p class="grow muted">{{ t('setup.epidemic.hint') }}</p>
      <NButton size="small" :disabled="editor.readOnly" @click="reset">{{ t('setup.epidemic.reset') }}</NButton>
    </div>
    <section class="card stack">
      <h2>{{ t('setup.epidemic.spread') }}</h2>
      <p class="small muted">{{ t('forecast.settingsHint') }}</p>
      <div class="field-grid wide">
        <NumberAt v-for="name in SPREAD" :key="name" :path="['epidemic', name]" :label="t(`setup.epidemic.${name}`)" />
      </div>
    </section>
    <section class="card stack">
      <h2>{{ t('setup.epidemic.staffing') }}</h2>
      <div class="field-grid wide">
        <NumberAt
          v-for="name in STAFFING"
          :key="name"
          :path="['epidemic', name]"
          :label="t(`setup.epidemic.${name}`)"
        />
      </div>
      <div class="field-grid wide">
        <FormField v-for="role in ROLES" :key="role" :label="t(`setup.epidemic.role.${role}`)">
          <ChoiceField
            :model-value="editor.case.epidemic.roles[role]"
            :options="tasks"
            :disabled="editor.readOnly"
            @update:model-value="editor.set(['epidemic', 'roles', role], $event)"
          />
        </FormField>
      </div>
    </section>
    <section class="card stack">
      <h2>{{ t('setup.penalty.title') }}</h2>
      <div class="field-grid wide">
        <NumberAt
          v-for="harm in HARMS"
          :key="harm"
          :path="['epidemic', 'penaltyWeights', harm]"
          :label="t(`setup.epidemic.weight.${harm}`)"
        />
        <NumberAt :path="['epidemic', 'penaltyDays']" :label="t('setup.epidemic.penaltyDays')" />
      </div>
    </section>
  </template>
</template>
