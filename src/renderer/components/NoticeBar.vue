<script setup lang="ts">
import { CircleCheck, Info, OctagonAlert, TriangleAlert } from '@lucide/vue'
import { NButton } from 'naive-ui'

const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, trouble: OctagonAlert }

// `action` labels a button that emits `act`. Anything else goes into the slot `actions`.
const { tone = 'info' } = defineProps<{ tone?: keyof typeof ICONS; action?: string }>()
defineEmits<{ act: [] }>()
</script>

<template>
  <div class="notice" :class="`tone-${tone}`" :role="tone === 'trouble' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" :size="18" aria-hidden="true" />
    <div class="grow"><slot /></div>
    <NButton v-if="action" size="small" @click="$emit('act')">{{ action }}</NButton>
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
