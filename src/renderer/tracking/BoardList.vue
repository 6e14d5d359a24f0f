<script setup lang="ts" generic="Item extends Party">
import type { Party } from '@shared/tracking/situation'
import { t } from '../i18n'
import { partyText } from './wording'

const { most = 100 } = defineProps<{
  title: string
  /** What to say when there are no items. */
  empty: string
  items: readonly Item[]
  most?: number
  tone?: 'trouble' | 'warning'
  figure: (item: Item) => string
}>()
defineSlots<{ default: (line: { item: Item }) => unknown; action?: (line: { item: Item }) => unknown }>()
</script>

<template>
  <section class="card" :class="items.length ? `tone-${tone}` : ''" :aria-label="title">
    <h2 :class="items.length ? tone : ''">{{ title }}</h2>
    <p v-if="!items.length" class="muted">{{ empty }}</p>
    <ul v-else>
      <li v-for="item in items.slice(0, most)" :key="`${item.order.number} ${item.posts[0].rescuer}`">
        <strong>{{ partyText(item) }}</strong>
        <strong class="figure" :class="tone">{{ figure(item) }}</strong>
        <div class="detail" :class="{ wide: !$slots.action }"><slot :item /></div>
        <div v-if="$slots.action" class="figure"><slot name="action" :item /></div>
      </li>
      <li v-if="items.length > most" class="muted">{{ t('common.more', { count: items.length - most }) }}</li>
    </ul>
  </section>
</template>

<style scoped>
section {
  flex: none;
  padding: 0.6em 0.9em;
}
.tone-trouble {
  border-color: var(--trouble);
  background: var(--trouble-tint);
}
.tone-warning {
  border-color: var(--warning);
  background: var(--warning-tint);
}
h2 {
  font-size: 1.1em;
}
ul {
  margin: 0;
  padding: 0;
}
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  column-gap: 0.8em;
  padding: 0.3em 0;
  overflow-wrap: anywhere;
}
li + li {
  border-top: 1px solid var(--line);
}
.figure {
  text-align: right;
  white-space: nowrap;
}
.detail {
  font-size: 0.9em;
}
.wide {
  grid-column: span 2;
}
</style>
