<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { TEACH_FROM } from '@shared/roster/levels'
import { pasteBases } from '../changes/paste-places'
import { crewTasksNeeding } from '@shared/setup/tasks'
import { hasOutbreak } from '@shared/setup/tidy'
import { message, type Message } from '@shared/text/message'
import { nameOf, type Named } from '@shared/text/names'
import { t } from '../../i18n'
import { useEditor } from '../editor'
import PasteDialog from '../fields/PasteDialog.vue'
import EntryTable from './EntryTable.vue'

const editor = useEditor()
const pasting = ref(false)

const taskColumns = computed(() => [
  { title: t('setup.task.urgency'), path: ['urgency'], placeholder: '1' },
  ...editor.case.skills.map((skill) => ({ title: nameOf(skill), path: ['standards', skill.id] }))
])
const skillColumns = computed(() => [
  { title: t('setup.skill.difficulty'), path: ['difficulty'], digits: 4 },
  { title: t('setup.skill.costPerHour'), path: ['costPerHour'] }
])
const coordinates = computed(() =>
  (['latitude', 'longitude'] as const).map((field) => ({ title: t(`setup.${field}`), path: ['location', field] }))
)

function taskInUse(task: Named): Message | undefined {
  const tasks = crewTasksNeeding(editor.case.tasks, task.id).map(nameOf)
  if (tasks.length) return message('setup.task.isRole', { name: nameOf(task), tasks })
  const isRole = Object.values(editor.case.epidemic?.roles ?? {}).includes(task.id)
  return isRole && hasOutbreak(editor.case) ? message('setup.task.inUse', { name: nameOf(task) }) : undefined
}

function baseInUse(base: Named): Message | undefined {
  const count = editor.case.rescuers.filter((person) => person.base === base.id).length
  return count ? message('setup.base.inUse', { name: nameOf(base), count }) : undefined
}
</script>

<template>
  <p class="muted">{{ t('setup.catalogueHint') }}</p>
  <EntryTable kind="task" :columns="taskColumns" :defaults="{ standards: {} }" :in-use="taskInUse" />
  <EntryTable
    kind="skill"
    :columns="skillColumns"
    :defaults="{ difficulty: 0.6, costPerHour: 1, teachFrom: TEACH_FROM.noOne }"
  />
  <EntryTable kind="base" :columns="coordinates" :in-use="baseInUse">
    <NButton size="small" :disabled="editor.readOnly" @click="pasting = true">{{ t('setup.base.paste') }}</NButton>
  </EntryTable>
  <PasteDialog
    v-if="pasting"
    :title="t('setup.base.pasteTitle')"
    :help="t('setup.base.pasteHelp')"
    :example="[
      [t('common.base'), ...coordinates.map(({ title }) => title)],
      [t('setup.base.numbered', { number: 1 }), '52.52', '13.40']
    ]"
    :read="(text) => pasteBases(editor.case, text, editor.ids())"
    @close="pasting = false"
  />
</template>
