<script setup lang="ts">
import { computed, reactive } from 'vue'
import { heldClassSchema } from '@shared/api/programme'
import type { ProgrammeLesson, Terms, TrainingClass } from '@shared/programme/programme'
import { lessonLength } from '@shared/programme/wording'
import type { Catalogue } from '@shared/roster/catalogue'
import { formatDay, today } from '@shared/text/dates'
import { call } from '../api'
import DataGrid from '../components/DataGrid.vue'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import NumberField from '../components/NumberField.vue'
import { locale, t } from '../i18n'
import DayField from '../roster/forms/DayField.vue'
import { useForm } from '../roster/forms/form'
import { notify } from '../shell/feedback'
import { classTitle } from './class-lists'

const { held, terms, catalogue } = defineProps<{ held: TrainingClass; terms: Terms; catalogue: Catalogue }>()
const emit = defineEmits<{ close: []; saved: [] }>()

const entered = reactive<{ day: string | null; hours?: number | null }>({ day: today() })
const came = reactive(new Set(held.lessons.map(({ person }) => person)))
const fades = catalogue.skills.some(({ id, halfLifeDays }) => id === held.skill && halfLifeDays)
const isEarly = computed(() => fades && entered.day !== null && entered.day < terms.classesFrom)

const form = useForm(
  heldClassSchema,
  () => ({
    base: held.base,
    skill: held.skill,
    day: entered.day,
    hours: entered.hours ?? undefined,
    people: [...came]
  }),
  async (input) => {
    await call('programme.recordClass', input)
    notify(t('programme.record.done', { count: came.size }))
    emit('saved')
    emit('close')
  }
)

const columns = computed((): GridColumn<ProgrammeLesson>[] => [
  { key: 'name', title: t('common.name'), value: ({ name }) => name, width: 200 },
  { title: t('common.id'), value: ({ person }) => person },
  {
    title: t('programme.list.length'),
    value: ({ hours }) => hours,
    text: ({ hours }) => t(lessonLength(hours)),
    numeric: true,
    width: 130
  }
])
</script>

<template>
  <FormDialog
    :title="classTitle(held, catalogue)"
    :width="560"
    :action="t('programme.record.action', { count: came.size })"
    :disabled="came.size === 0"
    @close="emit('close')"
    @submit="form.submit"
  >
    <div class="row fields">
      <FormField :label="t('programme.record.day')" :mistake="form.mistake('day')"
        ><DayField v-model="entered.day"
      /></FormField>
      <FormField :label="t('programme.record.hours')" :mistake="form.mistake('hours')"
        ><NumberField v-model="entered.hours" unit="hours" :placeholder="t('programme.record.asListed')"
      /></FormField>
    </div>
    <NoticeBar v-if="isEarly" tone="warning">{{
      t('programme.record.early', { date: formatDay(terms.classesFrom, locale), by: formatDay(terms.by, locale) })
    }}</NoticeBar>
    <p class="small muted">{{ t('programme.record.hint') }}</p>
    <DataGrid
      :label="t('programme.list.title')"
      :rows="held.lessons"
      :columns="columns"
      :row-key="({ person }) => person"
      :style="{ height: `${37 + 34 * Math.min(8, held.lessons.length)}px` }"
    >
      <template #name="{ row }">
        <label class="choice"
          ><input
            type="checkbox"
            :checked="came.has(row.person)"
            @change="came.delete(row.person) || came.add(row.person)"
          />{{ row.name }}</label
        >
      </template>
    </DataGrid>
  </FormDialog>
</template>
