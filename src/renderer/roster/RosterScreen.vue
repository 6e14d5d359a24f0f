<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, watch } from 'vue'
import { useRouter } from 'vue-router'
import { filterPeople } from '@shared/roster/filter'
import { statusOn } from '@shared/roster/people'
import ScreenFrame from '../components/ScreenFrame.vue'
import { t } from '../i18n'
import AsOfField from './AsOfField.vue'
import EmptyRoster from './EmptyRoster.vue'
import BulkEditDialog from './forms/BulkEditDialog.vue'
import CertificateDialog from './forms/CertificateDialog.vue'
import ClassDialog from './forms/ClassDialog.vue'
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

const dialog = ref<'person' | 'class' | 'bulk' | 'entry' | 'certificate'>()
const forSelection = computed(() => ({ people: [...roster.selected], onClose: close, onSaved: saved }))

function close(): void {
  dialog.value = undefined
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
      <NButton @click="dialog = 'person'">{{ t('roster.addPerson') }}</NButton>
      <NButton type="primary" @click="dialog = 'class'">{{ t('roster.class.title') }}</NButton>
    </template>
    <template v-if="loaded">
      <template v-if="loaded.people.length">
        <RosterFilters :catalogue="loaded.catalogue" />
        <SelectionBar :shown="shown" @open="dialog = $event" />
        <RosterGrid :loaded="loaded" :rows="shown" />
      </template>
      <EmptyRoster v-else-if="!roster.loading"
        ><NButton @click="dialog = 'person'">{{ t('roster.addPerson') }}</NButton></EmptyRoster
      >
      <PersonDialog v-if="dialog === 'person'" :catalogue="loaded.catalogue" @close="close" @saved="added" />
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
