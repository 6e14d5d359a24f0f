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
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  margin-bottom: 4px;
  padding: 0;
  font-weight: 600;
}
.stack {
  gap: 8px;
}
</style>
