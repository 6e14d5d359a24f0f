<script setup lang="ts">
import { call } from '../api'
import { t } from '../i18n'
import { about } from '../shell/preferences'
</script>

<template>
  <dl v-if="about">
    <dt>{{ t('settings.version') }}</dt>
    <dd>{{ about.version }}</dd>
    <dt>{{ t('settings.dataFolder') }}</dt>
    <dd>
      {{ about.dataFolder }}
      <button
        v-if="about.host === 'desktop'"
        type="button"
        class="link"
        @click="call('shell.showDataFolder', undefined)"
      >
        {{ t('settings.showFolder') }}
      </button>
    </dd>
    <dt>{{ t('settings.log') }}</dt>
    <dd>{{ about.logFile }}</dd>
    <dt>{{ t('settings.method') }}</dt>
    <dd lang="en">
      Wang, Tao, Zong and Kuang, “A Multi-Scenario Approach of Emergency Rescuer Training and Dispatching Integration
      with Knowledge Accumulation Function for Large-Scale Emergencies”, <cite>Algorithms</cite> 19(6):446, 2026,
      doi:10.3390/a19060446
    </dd>
    <dt>{{ t('settings.licence') }}</dt>
    <dd>{{ t('settings.licenceText') }}</dd>
    <dt>{{ t('settings.translation') }}</dt>
    <dd>{{ t('settings.translationText') }}</dd>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: 6px 16px;
}
dt {
  color: var(--muted);
}
</style>
