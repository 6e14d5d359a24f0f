<script setup lang="ts">
import type { Named } from '@shared/text/names'

defineProps<{ person: Named }>()
</script>

<template>
  <RouterLink class="link" :to="{ name: 'person', params: { rescuerId: person.id } }">{{ person.name }}</RouterLink>
</template>

<style scoped>
a:not(:hover) {
  text-decoration: none;
}
</style>
