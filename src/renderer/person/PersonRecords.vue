<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef } from 'vue'
import type { Entry, EntryKind } from '@shared/roster/entries'
import type { Certificate } from '@shared/roster/people'
import type { Profile } from '../roster/profile'
import TabBar from '../components/TabBar.vue'
import { t } from '../i18n'
import CertificateDialog from '../roster/forms/CertificateDialog.vue'
import EntryDialog from '../roster/forms/EntryDialog.vue'
import PersonCertificates from './PersonCertificates.vue'
import PersonDuty from './PersonDuty.vue'
import PersonHistory from './PersonHistory.vue'

const { profile } = defineProps<{ profile: Profile }>()
const emit = defineEmits<{ changed: [] }>()

const ADDED_BY_HAND = ['training', 'assessment', 'deployment', 'standing'] as const

const tab = ref<'history' | 'certificates' | 'duty'>('history')
const tabs = computed(() => [
  ...(['history', 'certificates'] as const).map((key) => ({ key, label: t(`person.${key}.title`) })),
  { key: 'duty' as const, label: t('desk.person.title') }
])

const entryForm = shallowRef<{ entry?: Entry; kind?: EntryKind }>()
const certificateForm = shallowRef<{ certificate?: Certificate }>()
const forPerson = computed(() => ({
  catalogue: profile.catalogue,
  people: [profile.person.id],
  onClose: close,
  onSaved: saved
}))

function close(): void {
  entryForm.value = certificateForm.value = undefined
}

function saved(): void {
  close()
  emit('changed')
}
</script>

<template>
  <div class="row">
    <TabBar v-model="tab" class="grow" :label="t('shell.screen.person')" :tabs="tabs" />
    <template v-if="tab === 'history'">
      <NButton v-for="kind in ADDED_BY_HAND" :key="kind" size="small" @click="entryForm = { kind }">{{
        t(`person.add.${kind}`)
      }}</NButton>
    </template>
    <NButton v-else-if="tab === 'certificates'" size="small" @click="certificateForm = {}">{{
      t('person.certificates.add')
    }}</NButton>
  </div>
  <PersonHistory
    v-if="tab === 'history'"
    :profile="profile"
    @correct="entryForm = { entry: $event }"
    @changed="saved"
  />
  <PersonDuty v-else-if="tab === 'duty'" :rescuer="profile.person.id" />
  <PersonCertificates v-else :profile="profile" @correct="certificateForm = { certificate: $event }" @changed="saved" />
  <EntryDialog v-if="entryForm" v-bind="{ ...forPerson, ...entryForm }" />
  <CertificateDialog v-if="certificateForm" v-bind="{ ...forPerson, ...certificateForm }" />
</template>
