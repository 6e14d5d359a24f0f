<script setup lang="ts">
defineProps<{ label: string }>()
</script>

<template>
  <fieldset>
    <legend class="small muted">{{ label }}</legend>
    <div class="stack"><slot /></div>
  </fieldset>
</template>

<style scoped>
.stack {
  gap: 8px;
}
</style>
