<script setup lang="ts">
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'

defineProps<{ why: string }>()
defineEmits<{ open: [] }>()
</script>

<template>
  <NoticeBar tone="warning" :action="t('tracking.due.action')" @act="$emit('open')">
    <strong>{{ t('tracking.due.title') }}</strong> {{ why }}
  </NoticeBar>
</template>
