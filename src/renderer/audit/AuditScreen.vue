<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, onUnmounted, ref, shallowRef, watch } from 'vue'
import type { AuditPage } from '@shared/api/roster'
import { AUDIT_SUBJECTS, type AuditSubject } from '@shared/roster/audit'
import type { Catalogue } from '@shared/roster/catalogue'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import EmptyState from '../components/EmptyState.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import SearchField from '../components/SearchField.vue'
import { t } from '../i18n'
import AuditTable from './AuditTable.vue'

/** A search may read the whole log, so it waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 250

const catalogue = shallowRef<Catalogue>()
const page = shallowRef<AuditPage>()
const search = ref('')
const subject = ref<AuditSubject | null>(null)
/** The last record of each page before this one. */
const trail = shallowRef<number[]>([])
const logIsEmpty = ref(false)

const subjects = computed(() => [
  { value: null, label: t('audit.everything') },
  ...AUDIT_SUBJECTS.map((value) => ({ value, label: t(`audit.subject.${value}`) }))
])

let requests = 0
async function show(wanted: number[]): Promise<void> {
  const request = ++requests
  const query = { search: search.value, subject: subject.value, olderThan: wanted.at(-1) }
  const found = await call('audit.page', query)
  if (request !== requests) return
  logIsEmpty.value = !found.records.length && !query.search && !query.subject && !wanted.length
  page.value = found
  trail.value = wanted
}

let pause: ReturnType<typeof setTimeout> | undefined
watch(search, () => {
  clearTimeout(pause)
  pause = setTimeout(() => show([]), PAUSE_MILLISECONDS)
})
watch(subject, () => show([]), { immediate: true })
onMounted(async () => (catalogue.value = await call('catalogue.get', undefined)))
onUnmounted(() => clearTimeout(pause))
</script>

<template>
  <ScreenFrame :title="t('shell.screen.audit')" :lead="t('audit.lead')">
    <EmptyState v-if="logIsEmpty" :title="t('audit.empty.title')" :text="t('audit.empty.text')">
      <NButton type="primary" @click="$router.push({ name: 'roster' })">{{ t('shell.screen.roster') }}</NButton>
    </EmptyState>
    <template v-else-if="page && catalogue">
      <div class="row" role="search">
        <SearchField v-model="search" size="28" :placeholder="t('audit.search')" />
        <ChoiceField v-model="subject" :options="subjects" :aria-label="t('audit.what')" />
        <span class="grow" />
        <NButton :disabled="!trail.length" @click="show(trail.slice(0, -1))">{{ t('audit.newer') }}</NButton>
        <span role="status">{{ t('audit.page', { page: trail.length + 1 }) }}</span>
        <NButton :disabled="!page.more" @click="show([...trail, page.records[page.records.length - 1].id])">{{
          t('audit.older')
        }}</NButton>
      </div>
      <AuditTable :key="page.records[0]?.id" :records="page.records" :catalogue="catalogue" />
    </template>
  </ScreenFrame>
</template>
