<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, watch } from 'vue'
import { refreshersDue } from '../roster/outlook'
import { statusOn, type Certificate, type Status } from '@shared/roster/people'
import { lapsing, readinessOn, TRAINING_DAY_HOURS } from '@shared/roster/readiness'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import { choicesOf } from '../components/choices'
import NoticeBar from '../components/NoticeBar.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import TabBar from '../components/TabBar.vue'
import { t } from '../i18n'
import TargetProgress from '../programme/TargetProgress.vue'
import AsOfField from '../roster/AsOfField.vue'
import EmptyRoster from '../roster/EmptyRoster.vue'
import { useRoster } from '../roster/store'
import CrewReadiness from './CrewReadiness.vue'
import LapsingCertificates from './LapsingCertificates.vue'
import OutlookChart from './OutlookChart.vue'
import ReadinessChart from './ReadinessChart.vue'
import ReadinessGrid from './ReadinessGrid.vue'
import RefresherList from './RefresherList.vue'

const HORIZON_DAYS = [30, 60, 90, 180, 365]

const roster = useRoster()
const loaded = computed(() => roster.loaded)
const certificates = shallowRef<Certificate[]>()
watch(() => roster.day, roster.load, { immediate: true })
onMounted(async () => (certificates.value = await call('roster.certificates', undefined)))

const statuses = computed(
  () => new Map<string, Status>(loaded.value?.people.map((person) => [person.id, statusOn(person, roster.day)]))
)
const available = computed(() => [...statuses.value.values()].filter((status) => status === 'available').length)
const readiness = computed(
  () => loaded.value && readinessOn(loaded.value.people, loaded.value.catalogue, loaded.value.day)
)

const task = ref<string | null>(null)
const tasks = computed(() => choicesOf(t('common.allTasks'), loaded.value?.catalogue.tasks))
const byBase = computed(() => readiness.value?.byBase.filter((row) => row.task === (task.value ?? row.task)) ?? [])

const days = ref(60)
const horizons = computed(() => HORIZON_DAYS.map((count) => ({ value: count, label: t('common.days', { count }) })))
const lapsed = computed(() => {
  const held = (certificates.value ?? []).filter(
    ({ person }) => (statuses.value.get(person) ?? 'retired') !== 'retired'
  )
  return lapsing(held, roster.day, days.value)
})
const expiring = computed(() => lapsed.value.filter(({ expiresOn }) => expiresOn >= roster.day).length)

const refreshers = computed(() =>
  loaded.value ? refreshersDue(loaded.value.people, loaded.value.catalogue, loaded.value.day, days.value) : []
)
const fades = computed(() => loaded.value?.catalogue.skills.some(({ halfLifeDays }) => halfLifeDays))

const TABS = ['tasks', 'bases', 'crews', 'targets', 'outlook', 'refreshers', 'certificates'] as const
const tab = ref<(typeof TABS)[number]>('tasks')
const tabs = computed(() =>
  TABS.filter((key) => key !== 'crews' || loaded.value?.catalogue.crews.length).map((key) => ({
    key,
    label: t(`readiness.tab.${key}`, { count: (key === 'refreshers' ? refreshers : lapsed).value.length })
  }))
)
</script>

<template>
  <ScreenFrame
    :title="t('shell.screen.readiness')"
    :lead="loaded?.people.length ? t('readiness.lead', { count: available }) : undefined"
  >
    <template v-if="loaded?.people.length" #actions><AsOfField /></template>
    <p v-if="roster.loading || !loaded || !readiness || !certificates" class="muted">{{ t('common.loading') }}</p>
    <EmptyRoster v-else-if="!loaded.people.length" />
    <template v-else>
      <TabBar v-model="tab" :label="t('shell.screen.readiness')" :tabs="tabs" />
      <template v-if="tab === 'certificates'">
        <label class="choice">{{ t('readiness.within') }}<ChoiceField v-model="days" :options="horizons" /></label>
        <LapsingCertificates :loaded="loaded" :certificates="lapsed" />
      </template>
      <CrewReadiness v-else-if="tab === 'crews'" :loaded="loaded" />
      <TargetProgress v-else-if="tab === 'targets'" :loaded="loaded" />
      <template v-else-if="tab === 'outlook' || tab === 'refreshers'">
        <NoticeBar v-if="!fades" :action="t('readiness.outlook.turnOn')" @act="$router.push({ name: 'catalogue' })">
          {{ t('readiness.outlook.noFading') }}
        </NoticeBar>
        <OutlookChart v-if="tab === 'outlook'" :loaded="loaded" :certificates="certificates" />
        <template v-else-if="fades">
          <label class="choice"
            >{{ t('readiness.refreshers.within') }}<ChoiceField v-model="days" :options="horizons"
          /></label>
          <RefresherList :catalogue="loaded.catalogue" :refreshers="refreshers" />
        </template>
      </template>
      <template v-else>
        <template v-if="tab === 'tasks'">
          <NoticeBar v-if="expiring" tone="warning" :action="t('readiness.showLapsing')" @act="tab = 'certificates'">
            {{ t('readiness.lapsing', { count: expiring, days }) }}
          </NoticeBar>
          <ReadinessChart :catalogue="loaded.catalogue" :rows="readiness.overall" :people="available" />
          <ReadinessGrid :label="t('readiness.tab.tasks')" :catalogue="loaded.catalogue" :rows="readiness.overall" />
        </template>
        <template v-else>
          <label class="choice">{{ t('common.task') }}<ChoiceField v-model="task" :options="tasks" /></label>
          <ReadinessGrid :label="t('readiness.tab.bases')" :catalogue="loaded.catalogue" :rows="byBase" by-base />
        </template>
        <p class="muted small">{{ t('readiness.explain', { hours: TRAINING_DAY_HOURS }) }}</p>
      </template>
    </template>
  </ScreenFrame>
</template>
