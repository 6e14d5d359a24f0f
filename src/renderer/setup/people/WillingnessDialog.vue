<script setup lang="ts">
import { computed, ref, shallowReactive } from 'vue'
import type { Rescuer } from '@shared/model/case'
import { labelOf } from '@shared/model/problem'
import { timeMistake } from '@shared/setup/local-time'
import { ordinaryTasks } from '@shared/setup/tasks'
import { mayTake, type Answers, type WillingnessChange } from '@shared/setup/willingness'
import { nameOf } from '@shared/text/names'
import ChoiceField from '../../components/ChoiceField.vue'
import { choicesOf, optionsOf } from '../../components/choices'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import { t } from '../../i18n'
import TimeField from '../../incidents/TimeField.vue'
import { useEditor } from '../editor'
import AnswerBoxes from './AnswerBoxes.vue'

const { people } = defineProps<{ people: readonly Rescuer[] }>()
const emit = defineEmits<{ close: []; apply: [change: WillingnessChange] }>()

const editor = useEditor()
const { scenarios, tasks, bases, schedule } = editor.case
const answers = shallowReactive<Record<'scenarios' | 'tasks' | 'sites' | 'other', Answers>>({
  scenarios: new Map(),
  tasks: new Map(),
  sites: new Map(),
  other: new Map()
})
const oneBase = people.every((person) => person.base === people[0].base)
const base = ref(oneBase ? people[0].base : null)
const baseOptions = oneBase ? optionsOf(bases) : choicesOf(t('setup.people.ownBases'), bases)
const sharedFrom = people.every(({ availableFrom }) => availableFrom === people[0].availableFrom)
  ? people[0].availableFrom
  : undefined
const from = ref(sharedFrom)
const fromMistake = computed(() => {
  if (from.value === undefined) return undefined
  const cause = timeMistake(from.value, schedule.timeZone)
  return cause && t(cause)
})
const whom = people.length === 1 ? labelOf(people[0]) : t('common.people', { count: people.length })

function apply(): void {
  if (fromMistake.value) return
  const availableFrom = from.value === sharedFrom ? undefined : (from.value ?? null)
  const { other, ...lists } = answers
  emit('apply', { ...lists, redispatch: other.get('redispatch'), base: base.value ?? undefined, availableFrom })
}
</script>

<template>
  <FormDialog
    :title="t('setup.people.willingnessOf', { whom })"
    :width="700"
    :action="t('common.apply')"
    @close="emit('close')"
    @submit="apply"
  >
    <p v-if="people.length > 1" class="muted">{{ t('setup.people.mixed') }}</p>
    <AnswerBoxes
      v-model="answers.scenarios"
      :legend="t('setup.people.scenarios')"
      :things="scenarios"
      :people="people"
      :holds="(person, id) => !person.unavailableIn?.includes(id)"
    />
    <AnswerBoxes
      v-model="answers.tasks"
      :legend="t('setup.people.tasks')"
      :things="ordinaryTasks(tasks)"
      :people="people"
      :holds="mayTake"
    />
    <p class="small muted">{{ t('setup.people.tasksHint') }}</p>
    <AnswerBoxes
      v-model="answers.other"
      :legend="t('setup.people.redispatch')"
      :things="[{ id: 'redispatch', name: t('setup.people.goesOn') }]"
      :people="people"
      :holds="(person) => person.redispatch !== false"
    />
    <div class="row fields">
      <FormField
        class="grow"
        :label="t('setup.people.startsFrom')"
        :hint="people.some(({ crew }) => crew) ? t('setup.people.leavesCrew') : undefined"
        ><ChoiceField v-model="base" :options="baseOptions"
      /></FormField>
      <FormField
        v-if="editor.byClock"
        :label="t('setup.people.availableFrom')"
        :hint="t('setup.people.atOnce')"
        :mistake="fromMistake"
      >
        <TimeField v-model="from" :time-zone="schedule.timeZone" />
      </FormField>
    </div>
    <AnswerBoxes
      v-for="scenario in scenarios"
      :key="scenario.id"
      v-model="answers.sites"
      :legend="t('setup.people.sitesIn', { scenario: nameOf(scenario) })"
      :things="scenario.sites"
      :people="people"
      :holds="(person, id) => !person.declinedSites?.includes(id)"
    />
  </FormDialog>
</template>
