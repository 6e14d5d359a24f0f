<script setup lang="ts">
import { watchEffect } from 'vue'

const props = defineProps<{
  title: string
  /** One line under the title: the question that the screen answers, or the state of things. */
  lead?: string
}>()

watchEffect(() => (document.title = `${props.title} – Muster`))
</script>

<template>
  <div class="screen">
    <header>
      <div class="grow">
        <h1>{{ title }}</h1>
        <p v-if="lead" class="muted">{{ lead }}</p>
      </div>
      <div class="row"><slot name="actions" /></div>
    </header>
    <div class="body stack" tabindex="0" role="region" :aria-label="title"><slot /></div>
  </div>
</template>

<style scoped>
.screen {
  display: flex;
  flex-direction: column;
  height: 100%;
}
header {
  display: flex;
  align-items: center;
  gap: 16px;
  padding: 14px 20px 8px;
}
.body {
  position: relative;
  flex: 1;
  padding: 4px 20px 16px;
  overflow: auto;
  outline-offset: -2px;
}
.body > :deep(:not(.grow)) {
  flex-shrink: 0;
}
</style>
