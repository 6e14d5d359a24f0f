<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { PersonRecord } from '@shared/api/roster'
import { statusOn, type Person } from '@shared/roster/people'
import { profileOn } from '../roster/profile'
import { availabilityText } from '../roster/wording'
import { call } from '../api'
import EmptyState from '../components/EmptyState.vue'
import NoticeBar from '../components/NoticeBar.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import { locale, t } from '../i18n'
import type { Printout } from '../printing/printout'
import PrintPreview from '../printing/PrintPreview.vue'
import AsOfField from '../roster/AsOfField.vue'
import PersonDialog from '../roster/forms/PersonDialog.vue'
import { useRoster } from '../roster/store'
import { confirmDelete } from '../shell/feedback'
import PersonFacts from './PersonFacts.vue'
import PersonRecords from './PersonRecords.vue'
import { recordCard } from './record-card'
import RetireDialog from './RetireDialog.vue'
import SkillCurves from './SkillCurves.vue'
import TrainingNeeds from './TrainingNeeds.vue'

const route = useRoute()
const router = useRouter()
const roster = useRoster()

const id = computed(() => String(route.params.rescuerId ?? ''))
/** Null: there is no such person. */
const record = shallowRef<PersonRecord | null>()
const profile = computed(() => record.value && profileOn(record.value, roster.day))
const hasHistory = computed(() => Boolean(record.value?.entries.length || record.value?.certificates.length))
const printout = shallowRef<Printout>()
const dialog = ref<'edit' | 'retire'>()

async function load(): Promise<void> {
  dialog.value = undefined
  roster.refreshDay()
  const person = id.value
  if (!person) return
  const found = await call('roster.record', { person })
  if (person === id.value) record.value = found
}
watch(id, load, { immediate: true })

async function bringBack(person: Person): Promise<void> {
  await call('roster.updatePeople', { people: [person.id], change: { retiredOn: null } })
  await load()
}

async function remove({ id: person, name }: Person): Promise<void> {
  if (!(await confirmDelete(t('person.delete.title', { name }), t('person.delete.text')))) return
  await call('roster.deletePerson', { person })
  await router.replace({ name: 'roster' })
}
</script>

<template>
  <ScreenFrame :title="profile?.person.name ?? t('shell.screen.person')">
    <template v-if="profile" #actions>
      <AsOfField />
      <NButton @click="printout = recordCard(profile)">{{ t('person.card.action') }}</NButton>
      <NButton @click="dialog = 'edit'">{{ t('common.edit') }}</NButton>
      <NButton v-if="profile.person.retiredOn" @click="bringBack(profile.person)">{{
        t('person.retire.undo')
      }}</NButton>
      <NButton v-else @click="dialog = 'retire'">{{ t('person.retire.action') }}</NButton>
      <NButton v-if="!hasHistory" @click="remove(profile.person)">{{ t('common.delete') }}</NButton>
    </template>
    <template v-if="record && profile">
      <NoticeBar v-if="statusOn(profile.person, profile.day) !== 'available'" tone="warning">{{
        t(availabilityText(profile.person, locale))
      }}</NoticeBar>
      <NoticeBar v-if="!profile.person.assessed">{{ t('person.unassessed') }}</NoticeBar>
      <PersonFacts :profile="profile" />
      <div class="columns">
        <SkillCurves :profile="profile" />
        <TrainingNeeds :profile="profile" />
      </div>
      <PersonRecords :profile="profile" @changed="load" />
      <PersonDialog
        v-if="dialog === 'edit'"
        :catalogue="record.catalogue"
        :person="record.person"
        @close="dialog = undefined"
        @saved="load"
      />
      <PrintPreview v-if="printout" :printout="printout" @close="printout = undefined" />
      <RetireDialog v-if="dialog === 'retire'" :person="record.person" @close="dialog = undefined" @saved="load" />
    </template>
    <EmptyState v-else-if="record === null" :title="t('roster.refused.noPerson', { id })" :text="t('person.missing')">
      <NButton type="primary" @click="router.push({ name: 'roster' })">{{ t('person.toRoster') }}</NButton>
    </EmptyState>
  </ScreenFrame>
</template>
