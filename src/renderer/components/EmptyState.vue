<script setup lang="ts">
// `text` says what to do next, and the slot holds the buttons that do it.
defineProps<{ title: string; text: string }>()
</script>

<template>
  <div class="empty card">
    <h2>{{ title }}</h2>
    <p class="muted">{{ text }}</p>
    <div class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 10px;
  padding: 48px 24px;
  text-align: center;
}
h2 {
  font-size: 17px;
}
p {
  max-width: 560px;
}
.row {
  justify-content: center;
  margin-top: 6px;
}
</style>
