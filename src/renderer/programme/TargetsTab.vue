<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, reactive, watch } from 'vue'
import type { RosterOnDay } from '@shared/api/roster'
import { progressOf } from './progress'
import { targetSchema, type Target } from '@shared/programme/programme'
import { compoundKey } from '@shared/records'
import { nameOf, type Named } from '@shared/text/names'
import { call } from '../api'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import NumberField from '../components/NumberField.vue'
import { useSheetReading } from '../components/sheet-reading'
import SheetQuestion from '../components/SheetQuestion.vue'
import { announceSaved } from '../files'
import { t } from '../i18n'
import { notify } from '../shell/feedback'

const { roster, targets } = defineProps<{ roster: RosterOnDay; targets: Target[] }>()
const emit = defineEmits<{ saved: [] }>()

const progress = computed(
  () => new Map(progressOf(targets, roster).map((target) => [compoundKey(target.base, target.task), target]))
)
/** What has been typed, right or wrong. It is saved when the field is left. */
const typed = reactive(new Map<string, number | null | undefined>())
const shown = (key: string): number | null | undefined =>
  typed.has(key) ? typed.get(key) : progress.value.get(key)?.people
const peopleAt = (key: string): number | undefined => targetSchema.shape.people.safeParse(shown(key) ?? 0).data

async function save(base: string, task: string): Promise<void> {
  const people = peopleAt(compoundKey(base, task))
  if (people === undefined) return
  await call('programme.setTargets', [{ base, task, people }])
  emit('saved')
}

const sheet = useSheetReading<{ targets: Target[] }>((input) => call('programme.importTargets', input))
watch(
  () => sheet.result,
  (result) => {
    if (!result) return
    typed.clear()
    notify(t('programme.targets.imported', { count: result.targets.length }))
    emit('saved')
  }
)

const exportTargets = async (): Promise<void> => announceSaved(await call('programme.exportTargets', undefined))

const columns = computed((): GridColumn<Named>[] => [
  { title: t('common.base'), value: nameOf, width: 160 },
  ...roster.catalogue.tasks.map((task, at) => ({ key: `task-${at}`, title: nameOf(task), width: 156 }))
])
</script>

<template>
  <div class="row">
    <p class="grow small muted">{{ t('programme.targets.hint') }}</p>
    <NButton size="small" @click="sheet.choose">{{ t('programme.targets.import') }}</NButton>
    <NButton size="small" @click="exportTargets">{{ t('programme.targets.export') }}</NButton>
  </div>
  <SheetQuestion :question="sheet.question" :mistakes="sheet.mistakes" @answer="sheet.answer" />
  <DataGrid
    class="grow"
    :label="t('programme.targets.title')"
    :rows="roster.catalogue.bases"
    :columns="columns"
    :row-key="({ id }) => id"
  >
    <template v-for="(task, at) in roster.catalogue.tasks" :key="task.id" #[`task-${at}`]="{ row }">
      <template v-for="key in [compoundKey(row.id, task.id)]" :key="key">
        <NumberField
          class="target"
          :model-value="shown(key)"
          :aria-label="t('programme.targets.cell', { task: nameOf(task), base: nameOf(row) })"
          :aria-invalid="peopleAt(key) === undefined || undefined"
          @update:model-value="typed.set(key, $event)"
          @change="save(row.id, task.id)"
        />
        <span
          v-if="progress.has(key)"
          class="small"
          :class="progress.get(key)?.ready === progress.get(key)?.people ? 'good' : 'warning'"
          >{{ t('programme.targets.ready', { count: progress.get(key)?.ready ?? 0 }) }}</span
        >
      </template>
    </template>
  </DataGrid>
</template>

<style scoped>
input.target {
  width: 56px;
  height: 28px;
  margin-right: 8px;
  text-align: right;
}
</style>
