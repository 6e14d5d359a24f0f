<script setup lang="ts">
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import type { Output } from '@shared/api'
import { LIMITS } from '@shared/limits'
import { localTimeSchema } from '@shared/model/case'
import { scheduleFrom } from '@shared/model/clock'
import { formatDay, systemTimeZone } from '@shared/text/dates'
import { message } from '@shared/text/message'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import NoticeBar from '../components/NoticeBar.vue'
import { locale, t } from '../i18n'
import { timeZoneOptions } from './time-zones'

const emit = defineEmits<{ close: [] }>()

const router = useRouter()
const name = ref('')
const schedule = reactive(scheduleFrom(Date.now(), systemTimeZone()))
const zones = timeZoneOptions(schedule.timeZone)
const tried = ref(false)
const creating = ref(false)

const day = computed(() => localTimeSchema.safeParse(schedule.start).data?.slice(0, 10))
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

async function create(): Promise<void> {
  tried.value = true
  if (!name.value.trim() || !day.value || creating.value) return
  creating.value = true
  try {
    const { id } = await call('incidents.create', { name: name.value, schedule })
    await router.replace({ name: 'setup', params: { incidentId: id } })
  } finally {
    creating.value = false
  }
}
</script>

<template>
  <FormDialog
    :title="t('incidents.new')"
    :width="540"
    :action="t('incidents.create')"
    @close="emit('close')"
    @submit="create"
  >
    <FormField :label="t('incidents.name')" :mistake="tried && !name.trim() ? t('incidents.nameNeeded') : undefined">
      <input v-model="name" class="control" :maxlength="LIMITS.textLength" />
    </FormField>
    <div class="row fields">
      <FormField :label="t('incidents.start')" :mistake="day ? undefined : t('incidents.startNeeded')">
        <input v-model="schedule.start" class="control" type="datetime-local" max="9999-12-31T23:59" />
      </FormField>
      <FormField class="grow" :label="t('incidents.timeZone')">
        <ChoiceField v-model="schedule.timeZone" :options="zones" />
      </FormField>
    </div>
    <NoticeBar v-if="roster?.people">{{
      t('incidents.takes', {
        people: message('common.people', { count: roster.people }),
        bases: message('incidents.bases', { count: roster.bases }),
        day: formatDay(roster.day, locale)
      })
    }}</NoticeBar>
    <NoticeBar v-else-if="roster" tone="warning">
      <p>{{ t('incidents.emptyRoster') }}</p>
      <RouterLink :to="{ name: 'importing' }">{{ t('incidents.importRoster') }}</RouterLink>
    </NoticeBar>
  </FormDialog>
</template>
