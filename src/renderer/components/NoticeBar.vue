<script setup lang="ts">
import { CircleCheck, Info, OctagonAlert, TriangleAlert } from '@lucide/vue'

const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, trouble: OctagonAlert }

const { tone = 'info' } = defineProps<{ tone?: keyof typeof ICONS }>()
</script>

<template>
  <div class="notice" :class="`tone-${tone}`" :role="tone === 'trouble' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" :size="18" aria-hidden="true" />
    <div class="grow"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--tint);
  overflow-wrap: anywhere;
}
.notice > svg {
  flex: none;
  color: var(--tone);
}
.tone-info {
  --tone: var(--accent);
  --tint: var(--accent-tint);
}
.tone-good {
  --tone: var(--good);
  --tint: var(--good-tint);
}
.tone-warning {
  --tone: var(--warning);
  --tint: var(--warning-tint);
}
.tone-trouble {
  --tone: var(--trouble);
  --tint: var(--trouble-tint);
}
</style>
