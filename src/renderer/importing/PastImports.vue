<script setup lang="ts">
import { NButton } from 'naive-ui'
import type { PastImport } from '@shared/api/importing'
import { formatDay, formatMoment } from '@shared/text/dates'
import { formatNumber } from '@shared/text/format'
import { locale, t } from '../i18n'
import { confirm, notify } from '../shell/feedback'
import { useImport } from './store'

const COUNTS = ['addedPeople', 'changedPeople', 'entries'] as const
const importing = useImport()

async function undo({ id, file }: PastImport): Promise<void> {
  const question = { title: t('importing.undo.title'), text: t('importing.undo.text', { file }) }
  if (!(await confirm({ ...question, action: t('importing.undo.action'), danger: true }))) return
  await importing.undo(id)
  notify(t('importing.undo.done'))
}
</script>

<template>
  <section v-if="importing.past" class="card stack">
    <h2 id="past-imports">{{ t('importing.screen.past') }}</h2>
    <p v-if="!importing.past.length" class="muted">{{ t('importing.screen.noPast') }}</p>
    <table v-else class="table" aria-labelledby="past-imports">
      <thead>
        <tr>
          <th scope="col">{{ t('importing.screen.file') }}</th>
          <th scope="col">{{ t('importing.screen.when') }}</th>
          <th scope="col">{{ t('importing.screen.content') }}</th>
          <th v-for="count in COUNTS" :key="count" scope="col" class="number">{{ t(`importing.screen.${count}`) }}</th>
          <th scope="col">
            <span class="unseen">{{ t('common.undo') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="past in importing.past" :key="past.id" :class="{ muted: past.undoneAt }">
          <th scope="row">
            {{ past.file }} <span class="muted">{{ past.sheet }}</span>
          </th>
          <td>{{ formatMoment(past.at, locale, 'full') }}</td>
          <td class="sentence">{{ t(`importing.found.${past.kind}`, { asOf: formatDay(past.asOf, locale) }) }}</td>
          <td v-for="count in COUNTS" :key="count" class="number">{{ formatNumber(past[count]) }}</td>
          <td class="number">
            <span v-if="past.undoneAt" class="badge">{{ t('importing.screen.undone') }}</span>
            <NButton
              v-else
              size="small"
              :aria-label="t('importing.undo.label', { file: past.file })"
              @click="undo(past)"
              >{{ t('common.undo') }}</NButton
            >
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
tbody th {
  overflow-wrap: anywhere;
}
</style>
