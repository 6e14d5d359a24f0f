<script setup lang="ts">
import { NButton } from 'naive-ui'
import EmptyState from '../components/EmptyState.vue'
import { t } from '../i18n'
</script>

<template>
  <EmptyState :title="t('roster.empty.title')" :text="t('roster.empty.text')">
    <NButton type="primary" @click="$router.push({ name: 'importing' })">{{ t('roster.empty.import') }}</NButton>
    <slot />
  </EmptyState>
</template>
