<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import type { Output } from '@shared/api'
import { LIMITS } from '@shared/limits'
import { HOUR } from '@shared/model/time'
import { CLOCK_DEFAULTS } from '@shared/setup/defaults'
import { localTimeOf, momentAt, timeMistake } from '@shared/setup/local-time'
import { formatDay, systemTimeZone } from '@shared/text/dates'
import { message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import NoticeBar from '../components/NoticeBar.vue'
import { toggled } from '../components/selection'
import { locale, t } from '../i18n'
import { timeZoneOptions } from './time-zones'
import TimeField from './TimeField.vue'

const emit = defineEmits<{ close: [] }>()

const router = useRouter()
const name = ref('')
const timeZone = ref(systemTimeZone())
const zones = timeZoneOptions(timeZone.value)
const exercise = ref(false)
const tasks = shallowRef<ReadonlySet<string>>(new Set())
const tried = ref(false)
const creating = ref(false)

// Until the user types them, the start is the present in the chosen zone, and the end follows the start.
const opened = Date.now()
const typed = ref<{ start?: string; end?: string }>({})
const start = computed(() => typed.value.start ?? localTimeOf(opened, timeZone.value))
const mistakeIn = (time: string): string | undefined => {
  const cause = timeMistake(time, timeZone.value)
  return cause && t(cause)
}
const day = computed(() => (mistakeIn(start.value) ? undefined : start.value.slice(0, 10)))
const earliest = computed(() =>
  Math.max(day.value ? momentAt(start.value, timeZone.value) : 0, exercise.value ? 0 : opened)
)
const end = computed(
  () =>
    typed.value.end ??
    localTimeOf((Math.ceil(earliest.value / HOUR) + CLOCK_DEFAULTS.shiftHours) * HOUR, timeZone.value)
)
const endMistake = computed(
  () =>
    mistakeIn(end.value) ??
    (momentAt(end.value, timeZone.value) > earliest.value ? undefined : t('incidents.endTooEarly'))
)

const roster = shallowRef<Output<'incidents.rosterOn'> & { day: string }>()
watch(
  day,
  async (asked) => {
    // A year that is still being typed reads as 0002, 0020 and 0202.
    if (!asked || asked.startsWith('0')) return
    const counts = await call('incidents.rosterOn', { day: asked })
    if (asked === day.value) roster.value = { ...counts, day: asked }
  },
  { immediate: true }
)

const tasksMistake = computed(() => {
  const isWrong = roster.value?.tasksToChoose && (tasks.value.size === 0 || tasks.value.size > LIMITS.tasks)
  return isWrong ? t('incidents.chooseTasks', { most: LIMITS.tasks }) : undefined
})

async function create(): Promise<void> {
  tried.value = true
  if (!name.value.trim() || !day.value || endMistake.value || tasksMistake.value || creating.value) return
  creating.value = true
  try {
    const { id } = await call('incidents.create', {
      name: name.value,
      schedule: {
        start: start.value,
        timeZone: timeZone.value,
        leadMinutes: exercise.value ? undefined : CLOCK_DEFAULTS.leadMinutes
      },
      safeDefaults: true,
      firstEnd: end.value,
      tasks: [...tasks.value]
    })
    await router.replace({ name: 'setup', params: { incidentId: id } })
  } finally {
    creating.value = false
  }
}
</script>

<template>
  <FormDialog
    :title="t('incidents.new')"
    :width="600"
    :action="t('incidents.create')"
    @close="emit('close')"
    @submit="create"
  >
    <FormField :label="t('incidents.name')" :mistake="tried && !name.trim() ? t('incidents.nameNeeded') : undefined">
      <input v-model="name" class="control" :maxlength="LIMITS.textLength" />
    </FormField>
    <div class="halves">
      <FormField :label="t('incidents.start')" :hint="t('incidents.startHint')" :mistake="mistakeIn(start)">
        <TimeField :model-value="start" :time-zone @update:model-value="typed.start = $event ?? ''" />
      </FormField>
      <FormField :label="t('incidents.firstEnd')" :hint="t('incidents.firstEndHint')" :mistake="endMistake">
        <TimeField :model-value="end" :time-zone @update:model-value="typed.end = $event ?? ''" />
      </FormField>
    </div>
    <FormField :label="t('incidents.timeZone')"><ChoiceField v-model="timeZone" :options="zones" /></FormField>
    <label class="choice"><input v-model="exercise" type="checkbox" />{{ t('incidents.exercise') }}</label>
    <fieldset v-if="roster?.tasksToChoose" class="halves tasks">
      <legend :class="{ trouble: tried && tasksMistake }">
        {{ t('incidents.chooseTasks', { most: LIMITS.tasks }) }}
      </legend>
      <label v-for="task in roster.tasksToChoose" :key="task.id" class="choice">
        <input type="checkbox" :checked="tasks.has(task.id)" @change="tasks = toggled(tasks, task.id)" />{{
          nameOf(task)
        }}
      </label>
    </fieldset>
    <NoticeBar v-if="roster?.people"
      >{{
        t('incidents.takes', {
          people: message('common.people', { count: roster.people }),
          bases: message('incidents.bases', { count: roster.bases }),
          day: formatDay(roster.day, locale)
        })
      }}
      {{ roster.crews ? t('incidents.takesCrews', { count: roster.crews }) : '' }}</NoticeBar
    >
    <NoticeBar v-else-if="roster" tone="warning">
      <p>{{ t('incidents.emptyRoster') }}</p>
      <RouterLink :to="{ name: 'importing' }">{{ t('incidents.importRoster') }}</RouterLink>
    </NoticeBar>
  </FormDialog>
</template>

<style scoped>
.tasks {
  row-gap: 4px;
}
</style>
