<script setup lang="ts" generic="Key extends string">
const props = defineProps<{ label: string; tabs: readonly { key: Key; label: string }[] }>()
const active = defineModel<Key>({ required: true })

function step(event: KeyboardEvent, by: number): void {
  const { tabs } = props
  const next = (tabs.findIndex((tab) => tab.key === active.value) + by + tabs.length) % tabs.length
  active.value = tabs[next].key
  const buttons = (event.currentTarget as HTMLElement).querySelectorAll('button')
  buttons[next].focus()
}
</script>

<template>
  <div
    role="tablist"
    :aria-label="label"
    @keydown.right.prevent="step($event, 1)"
    @keydown.left.prevent="step($event, -1)"
  >
    <button
      v-for="tab in tabs"
      :key="tab.key"
      type="button"
      role="tab"
      :aria-selected="tab.key === active"
      :tabindex="tab.key === active ? 0 : -1"
      @click="active = tab.key"
    >
      {{ tab.label }}
    </button>
  </div>
</template>

<style scoped>
div {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
  border-bottom: 1px solid var(--line);
}
button {
  margin-bottom: -1px;
  padding: 6px 12px;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--muted);
  font: inherit;
  cursor: pointer;
}
button[aria-selected='true'] {
  border-color: var(--accent);
  color: var(--accent);
  font-weight: 650;
}
</style>
