<script setup lang="ts">
// Labels the one control in its slot.
defineProps<{ label: string; hint?: string; mistake?: string }>()
</script>

<template>
  <div class="field">
    <label
      ><span>{{ label }}</span
      ><slot
    /></label>
    <p v-if="mistake" class="small trouble" role="alert">{{ mistake }}</p>
    <p v-else-if="hint" class="small muted">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field,
label {
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
span {
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
}
</style>
