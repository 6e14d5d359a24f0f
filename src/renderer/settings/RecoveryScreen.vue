<script setup lang="ts">
import { NButton } from 'naive-ui'
import type { DataStatus } from '@shared/api/data'
import { formatMoment } from '@shared/text/dates'
import { locale, t } from '../i18n'
import { about } from '../shell/preferences'
import { checkData, restoreBackup, restoreFromFile, startEmpty } from './data'

defineProps<{ status: Exclude<DataStatus, { state: 'good' }> }>()
</script>

<template>
  <main>
    <div v-if="status.state === 'damaged'" class="card stack">
      <h1>{{ t('settings.recovery.damaged') }}</h1>
      <p v-if="status.latestGood">
        {{ t('settings.recovery.latest', { time: formatMoment(status.latestGood.madeAt, locale, 'full') }) }}
      </p>
      <p v-else>{{ t('settings.recovery.noBackup') }}</p>
      <p class="muted">{{ t('settings.recovery.keptAside', { folder: about?.dataFolder ?? '' }) }}</p>
      <div class="row">
        <NButton v-if="status.latestGood" type="primary" @click="restoreBackup(status.latestGood.name)">{{
          t('settings.recovery.restoreLatest')
        }}</NButton>
        <NButton @click="restoreFromFile">{{ t('settings.backups.fromFile') }}</NButton>
        <NButton @click="startEmpty">{{ t('settings.recovery.startEmpty') }}</NButton>
      </div>
    </div>
    <div v-else class="card stack">
      <h1>{{ t('settings.recovery.unavailable') }}</h1>
      <p v-for="(reason, at) in status.reasons" :key="at">{{ t(reason) }}</p>
      <div class="row">
        <NButton type="primary" @click="checkData">{{ t('settings.recovery.retry') }}</NButton>
      </div>
    </div>
  </main>
</template>

<style scoped>
main {
  display: grid;
  place-items: center;
  height: 100%;
}
.card {
  width: 640px;
  padding: 28px;
}
</style>
