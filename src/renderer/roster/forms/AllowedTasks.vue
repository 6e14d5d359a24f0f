<script setup lang="ts">
import type { Named } from '@shared/text/names'
import TaskLabel from '../../components/TaskLabel.vue'
import { t } from '../../i18n'
import FieldGroup from './FieldGroup.vue'

const { tasks } = defineProps<{ tasks: Named[] }>()
const allowed = defineModel<string[] | null>({ required: true })

function toggleAll(): void {
  allowed.value = allowed.value ? null : tasks.map(({ id }) => id)
}
</script>

<template>
  <FieldGroup :label="t('roster.field.tasks')">
    <label class="choice"
      ><input type="checkbox" :checked="!allowed" @change="toggleAll" />{{ t('common.allTasks') }}</label
    >
    <div v-if="allowed" class="row fields">
      <label v-for="(task, at) in tasks" :key="task.id" class="choice">
        <input v-model="allowed" type="checkbox" :value="task.id" /><TaskLabel :name="task.name" :index="at" />
      </label>
    </div>
  </FieldGroup>
</template>
