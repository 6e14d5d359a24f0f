<script setup lang="ts">
defineProps<{ label: string }>()
</script>

<template>
  <fieldset>
    <legend class="small muted">{{ label }}</legend>
    <div class="stack snug"><slot /></div>
  </fieldset>
</template>
