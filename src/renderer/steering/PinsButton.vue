<script setup lang="ts">
import { NButton } from 'naive-ui'
import { ref } from 'vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import PinsDialog from './PinsDialog.vue'

const current = useIncident()
const listing = ref(false)
</script>

<template>
  <NButton @click="listing = true">{{
    t('steering.pins.button', { count: current.incident?.case.pins?.length ?? 0 })
  }}</NButton>
  <PinsDialog v-if="listing" @close="listing = false" />
</template>
