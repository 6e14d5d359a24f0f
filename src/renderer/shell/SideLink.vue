<script setup lang="ts">
import type { Component } from 'vue'
import { t } from '../i18n'
import type { ScreenName } from './router'

defineProps<{ screen: ScreenName; icon: Component; incidentId?: number }>()
</script>

<template>
  <RouterLink :to="{ name: screen, params: incidentId ? { incidentId } : {} }">
    <component :is="icon" :size="16" aria-hidden="true" />{{ t(`shell.screen.${screen}`) }}
  </RouterLink>
</template>

<style scoped>
a {
  display: flex;
  flex: none;
  align-items: center;
  gap: 10px;
  padding: 6px 10px;
  border-radius: 6px;
  color: var(--text);
  text-decoration: none;
}
a:hover {
  background: var(--raised);
}
a[aria-current='page'] {
  background: var(--accent-tint);
  color: var(--accent);
  font-weight: 650;
}
</style>
