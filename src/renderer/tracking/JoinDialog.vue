<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, reactive, ref, shallowRef } from 'vue'
import { SHEET_EXTENSIONS } from '@shared/api/importing'
import type { Joiners } from '@shared/api/tracking'
import { LIMITS } from '@shared/limits'
import { ordinaryTasks } from '@shared/setup/tasks'
import { nameById, nameOf } from '@shared/text/names'
import type { Message } from '@shared/text/message'
import { byId } from '@shared/records'
import { typedJoiners } from '@shared/tracking/joining'
import { call } from '../api'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import NumberField from '../components/NumberField.vue'
import { chooseFile, fileData } from '../files'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { notify } from '../shell/feedback'
import MomentField from './MomentField.vue'
import { useTracking } from './store'

const SOURCES = ['byHand', 'fromSheet'] as const

const emit = defineEmits<{ close: [] }>()
const current = useIncident()
const tracking = useTracking()
const incidentId = current.incident?.id ?? 0
const source = ref<(typeof SOURCES)[number]>('byHand')
const typed = reactive({ base: '', crew: '', vehicle: '', names: '', tasks: [] as string[] })
const sheet = shallowRef<Joiners & { notes: Message[]; file: string }>()
const availableFrom = ref<number>()
const travelHours = ref<number | null>(null)
const tried = ref(false)

const mistakes = computed(() => {
  const wrong = {
    base: source.value === 'byHand' && !typed.base.trim(),
    names: source.value === 'byHand' && !typed.names.trim(),
    file: source.value === 'fromSheet' && !sheet.value,
    travel: !((travelHours.value ?? 0) >= 0)
  }
  return (Object.keys(wrong) as (keyof typeof wrong)[]).filter((field) => wrong[field])
})
const mistake = (field: (typeof mistakes.value)[number]): string | undefined =>
  tried.value && mistakes.value.includes(field) ? t(`tracking.board.join.mistake.${field}`) : undefined

const found = computed(() => {
  if (!sheet.value) return []
  const { file, rescuers, bases, crews, notes } = sheet.value
  const places = byId([...(current.incident?.case.bases ?? []), ...bases])
  const from = [...new Set(rescuers.map(({ base }) => nameById(places, base)))]
  return [
    t('tracking.board.join.read', { file, people: t('common.people', { count: rescuers.length }), bases: from }),
    ...(crews.length ? [t('tracking.board.join.crews', { crews: crews.map(nameOf) })] : []),
    ...notes.map((note) => t(note))
  ]
})

async function readSheet(): Promise<void> {
  const chosen = await chooseFile(SHEET_EXTENSIONS.join(','))
  if (!chosen) return
  const file = await fileData(chosen, LIMITS.sheetBytes)
  const base = typed.base.trim() || undefined
  sheet.value = { ...(await call('tracking.readJoiners', { incidentId, file, base })), file: file.name }
}

async function join(): Promise<void> {
  tried.value = true
  if (mistakes.value.length || !current.incident) return
  const used = await call('incidents.usedIds', { incidentId })
  const { rescuers, bases, crews } =
    source.value === 'fromSheet' && sheet.value ? sheet.value : typedJoiners(current.incident.case, used, typed)
  const timing = { availableFrom: availableFrom.value, travelHours: travelHours.value ?? undefined }
  await call('tracking.join', { incidentId, rescuers, bases, crews, ...timing })
  await current.reload()
  await tracking.load()
  notify(t('tracking.board.join.done', { count: rescuers.length }))
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="t('tracking.board.join.title')"
    :action="t('tracking.board.join.action')"
    :width="680"
    @close="emit('close')"
    @submit="join"
  >
    <div class="row" role="radiogroup" :aria-label="t('tracking.board.join.source')">
      <label v-for="each in SOURCES" :key="each" class="choice">
        <input v-model="source" type="radio" name="source" :value="each" />{{ t(`tracking.board.join.${each}`) }}
      </label>
      <span class="muted small grow aside">{{ t('tracking.board.join.text') }}</span>
    </div>
    <div class="row fields">
      <FormField
        class="grow"
        :label="t('tracking.board.join.base')"
        :hint="t(source === 'byHand' ? 'tracking.board.join.baseHint' : 'tracking.board.join.baseOfSheet')"
        :mistake="mistake('base')"
      >
        <input v-model="typed.base" class="control" maxlength="200" />
      </FormField>
      <template v-if="source === 'byHand' && current.problem?.byClock">
        <FormField :label="t('tracking.board.join.crew')">
          <input v-model="typed.crew" class="control" size="14" maxlength="200" />
        </FormField>
        <FormField :label="t('crews.vehicle')">
          <input v-model="typed.vehicle" class="control" size="14" maxlength="200" :disabled="!typed.crew.trim()" />
        </FormField>
      </template>
    </div>
    <template v-if="source === 'byHand'">
      <FormField
        :label="t('tracking.board.join.names')"
        :hint="t('tracking.board.join.namesHint')"
        :mistake="mistake('names')"
      >
        <textarea v-model="typed.names" class="control" rows="4" />
      </FormField>
      <fieldset>
        <legend>{{ t('tracking.board.join.tasks') }}</legend>
        <div class="row">
          <label v-for="task in ordinaryTasks(current.incident?.case.tasks ?? [])" :key="task.id" class="choice">
            <input v-model="typed.tasks" type="checkbox" :value="task.id" />{{ nameOf(task) }}
          </label>
        </div>
        <p class="small muted">{{ t('tracking.board.join.tasksHint') }}</p>
      </fieldset>
    </template>
    <template v-else>
      <div class="row">
        <NButton @click="readSheet">{{ t('tracking.board.join.chooseFile') }}</NButton>
        <p v-if="mistake('file')" class="small trouble" role="alert">{{ mistake('file') }}</p>
      </div>
      <div v-if="found.length" class="card found" role="status" tabindex="0">
        <p v-for="(line, at) in found" :key="at" :class="{ small: at > 0 }">{{ line }}</p>
      </div>
    </template>
    <div class="row fields">
      <FormField
        :label="t('tracking.board.join.travel')"
        :hint="t('tracking.board.join.travelHint')"
        :mistake="mistake('travel')"
      >
        <NumberField v-model="travelHours" unit="hours" />
      </FormField>
      <FormField
        v-if="current.problem?.byClock"
        :label="t('tracking.board.join.availableFrom')"
        :hint="t('tracking.board.join.availableHint')"
      >
        <MomentField v-model="availableFrom" />
      </FormField>
    </div>
  </FormDialog>
</template>

<style scoped>
.aside {
  text-align: right;
}
.found {
  max-height: 220px;
  overflow: auto;
}
</style>
