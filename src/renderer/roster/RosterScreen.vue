<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import type { CatalogueCrew } from '@shared/roster/catalogue'
import { filterPeople, NO_FILTER } from './filter'
import { statusOn } from '@shared/roster/people'
import StarterDialog from '../catalogue/StarterDialog.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import TabBar from '../components/TabBar.vue'
import { t } from '../i18n'
import AsOfField from './AsOfField.vue'
import CrewsTab from './CrewsTab.vue'
import EmptyRoster from './EmptyRoster.vue'
import BulkEditDialog from './forms/BulkEditDialog.vue'
import CertificateDialog from './forms/CertificateDialog.vue'
import ClassDialog from './forms/ClassDialog.vue'
import CrewDialog from './forms/CrewDialog.vue'
import EntryDialog from './forms/EntryDialog.vue'
import PersonDialog from './forms/PersonDialog.vue'
import RosterFilters from './RosterFilters.vue'
import RosterGrid from './RosterGrid.vue'
import SelectionBar from './SelectionBar.vue'
import { useRoster } from './store'

const router = useRouter()
const roster = useRoster()
watch(() => roster.day, roster.load, { immediate: true })

const loaded = computed(() => roster.loaded)
const shown = computed(() =>
  loaded.value ? filterPeople(loaded.value.people, roster.filter, loaded.value.catalogue, loaded.value.day) : []
)
const lead = computed(() => {
  if (roster.loading) return t('common.loading')
  if (!loaded.value?.people.length) return undefined
  const { people, day } = loaded.value
  const current = people.filter((person) => statusOn(person, day) !== 'retired')
  return t('roster.lead', {
    people: t('common.people', { count: current.length }),
    available: current.filter((person) => statusOn(person, day) === 'available').length,
    unassessed: current.filter((person) => !person.assessed).length
  })
})

const tab = ref<'people' | 'crews'>('people')
const tabs = computed(() => [
  { key: 'people' as const, label: t('roster.crew.people') },
  { key: 'crews' as const, label: t('catalogue.tab.crews') }
])

function showCrew(crew: string): void {
  roster.filter = { ...NO_FILTER, crew }
  tab.value = 'people'
}

const dialog = ref<'person' | 'class' | 'bulk' | 'entry' | 'certificate' | 'crew' | 'starter'>()
const editedCrew = shallowRef<CatalogueCrew>()
const forSelection = computed(() => ({ people: [...roster.selected], onClose: close, onSaved: saved }))

function close(): void {
  dialog.value = editedCrew.value = undefined
}

async function saved(): Promise<void> {
  close()
  await roster.load()
}

async function added(rescuerId: string): Promise<void> {
  await router.push({ name: 'person', params: { rescuerId } })
}
</script>

<template>
  <ScreenFrame :title="t('shell.screen.roster')" :lead="lead">
    <template v-if="loaded?.people.length" #actions>
      <AsOfField />
      <NButton v-if="tab === 'crews'" @click="dialog = 'crew'">{{ t('crews.formTitle') }}</NButton>
      <NButton v-else @click="dialog = 'person'">{{ t('roster.addPerson') }}</NButton>
      <NButton type="primary" @click="dialog = 'class'">{{ t('roster.class.title') }}</NButton>
    </template>
    <template v-if="loaded">
      <template v-if="loaded.people.length">
        <TabBar v-model="tab" :label="t('shell.screen.roster')" :tabs="tabs" />
        <CrewsTab
          v-if="tab === 'crews'"
          :loaded="loaded"
          @show="showCrew"
          @edit="editedCrew = $event"
          @changed="saved"
        />
        <template v-else>
          <RosterFilters :catalogue="loaded.catalogue" />
          <SelectionBar :shown="shown" @open="dialog = $event" />
          <RosterGrid :loaded="loaded" :rows="shown" />
        </template>
      </template>
      <EmptyRoster v-else-if="!roster.loading"
        ><NButton @click="dialog = 'starter'">{{ t('catalogue.starter.choose') }}</NButton
        ><NButton @click="dialog = 'person'">{{ t('roster.addPerson') }}</NButton></EmptyRoster
      >
      <PersonDialog v-if="dialog === 'person'" :catalogue="loaded.catalogue" @close="close" @saved="added" />
      <StarterDialog v-else-if="dialog === 'starter'" @close="close" @saved="router.push({ name: 'catalogue' })" />
      <CrewDialog
        v-else-if="dialog === 'crew' || editedCrew"
        :roster="loaded"
        :crew="editedCrew"
        v-bind="forSelection"
      />
      <ClassDialog v-else-if="dialog === 'class'" :roster="loaded" v-bind="forSelection" />
      <BulkEditDialog v-else-if="dialog === 'bulk'" :catalogue="loaded.catalogue" v-bind="forSelection" />
      <EntryDialog
        v-else-if="dialog === 'entry'"
        :catalogue="loaded.catalogue"
        kind="deployment"
        v-bind="forSelection"
      />
      <CertificateDialog v-else-if="dialog === 'certificate'" :catalogue="loaded.catalogue" v-bind="forSelection" />
    </template>
  </ScreenFrame>
</template>
