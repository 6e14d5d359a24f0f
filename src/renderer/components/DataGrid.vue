<script setup lang="ts" generic="Row">
import { computed, onMounted, onUnmounted, ref, useTemplateRef } from 'vue'
import { sumOf } from '@shared/records'
import { t } from '../i18n'
import { cellText, sortedRows, type GridColumn } from './grid-column'
import { trackOf, type Track } from './grid-tracks'

// A sortable table that draws only the rows in view. Give it a height, or the class "grow" in a column.
const props = defineProps<{
  label: string
  rows: readonly Row[]
  columns: readonly GridColumn<Row>[]
  rowKey?: (row: Row) => string | number
}>()
const slots = defineSlots<Record<string, (cell: { row: Row }) => unknown>>()

const ROW_PIXELS = 34
const SPARE_ROWS = 8

const keyed = computed(() => props.columns.map((column) => ({ ...column, key: column.key ?? column.title })))
const sort = ref<{ key: string; direction: 1 | -1 }>()
const sorted = computed(() => {
  const valueOf = keyed.value.find((column) => column.key === sort.value?.key)?.value
  return valueOf && sort.value ? sortedRows(props.rows, valueOf, sort.value.direction) : props.rows
})

const scroller = useTemplateRef<HTMLElement>('scroller')
const scrollTop = ref(0)
const height = ref(600)
const observer = new ResizeObserver(([entry]) => requestAnimationFrame(() => (height.value = entry.contentRect.height)))
onMounted(() => scroller.value && observer.observe(scroller.value))
onUnmounted(() => observer.disconnect())

const drawn = computed(() => Math.ceil(Math.min(height.value, 4000) / ROW_PIXELS) + 2 * SPARE_ROWS)
const first = computed(() =>
  Math.max(0, Math.min(Math.floor(scrollTop.value / ROW_PIXELS) - SPARE_ROWS, sorted.value.length - drawn.value))
)
const visible = computed(() => sorted.value.slice(first.value, first.value + drawn.value))
const margins = computed(() => ({
  marginTop: `${first.value * ROW_PIXELS}px`,
  height: `${(sorted.value.length - first.value) * ROW_PIXELS}px`
}))
// A column never narrows again, so that the table keeps still while the user types a search.
const tracks = computed(
  (before?: Map<string, Track>) =>
    new Map(
      keyed.value.map((column) => {
        const track = trackOf(column, props.rows, column.key in slots)
        const earlier = before?.get(column.key) ?? track
        return [column.key, track.wanted && (earlier.wanted ?? 0) > track.wanted ? earlier : track]
      })
    )
)
const layout = computed(() => ({
  '--tracks': [...tracks.value.values()]
    .map(({ least, wanted }) => (wanted ? `minmax(${least}px, ${wanted}fr)` : `${least}px`))
    .join(' '),
  '--row': `${ROW_PIXELS}px`,
  '--least': `${sumOf(tracks.value.values(), (track) => track.least)}px`
}))

function sortBy(key: string): void {
  sort.value = { key, direction: sort.value?.key === key && sort.value.direction === 1 ? -1 : 1 }
}

function ariaSort(key: string): 'ascending' | 'descending' | undefined {
  if (sort.value?.key !== key) return undefined
  return sort.value.direction === 1 ? 'ascending' : 'descending'
}
</script>

<template>
  <div
    ref="scroller"
    class="grid"
    role="table"
    tabindex="0"
    :aria-label="label"
    :aria-rowcount="rows.length + 1"
    :style="layout"
    @scroll="scrollTop = scroller?.scrollTop ?? 0"
  >
    <div role="row" class="head" aria-rowindex="1">
      <div
        v-for="column in keyed"
        :key="column.key"
        role="columnheader"
        :class="{ numeric: column.numeric }"
        :aria-sort="ariaSort(column.key)"
      >
        <button
          v-if="column.value"
          type="button"
          :title="t('shell.sortBy', { column: column.title })"
          @click="sortBy(column.key)"
        >
          {{ column.title
          }}<span v-if="sort?.key === column.key" aria-hidden="true">{{ sort.direction === 1 ? ' ↑' : ' ↓' }}</span>
        </button>
        <template v-else>{{ column.title }}</template>
      </div>
    </div>
    <div v-if="rows.length" role="rowgroup" :style="margins">
      <div
        v-for="(row, at) in visible"
        :key="rowKey?.(row) ?? first + at"
        role="row"
        class="line"
        :aria-rowindex="first + at + 2"
      >
        <div
          v-for="column in keyed"
          :key="column.key"
          role="cell"
          class="ellipsis"
          :class="{ numeric: column.numeric }"
          :title="cellText(column, row) || undefined"
        >
          <slot :name="column.key" :row="row">{{ cellText(column, row) }}</slot>
        </div>
      </div>
    </div>
    <div v-else role="row">
      <div role="cell" class="nothing">{{ t('common.nothingFound') }}</div>
    </div>
  </div>
</template>

<style scoped>
.grid {
  position: relative;
  overflow: auto;
  overflow-anchor: none;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--surface);
  scroll-padding-top: 48px;
}
.grid.grow {
  flex-basis: 0;
  min-height: 200px;
}
.head,
.line {
  display: grid;
  grid-template-columns: var(--tracks);
  align-items: center;
  min-width: var(--least);
  border-bottom: 1px solid var(--line);
}
.head {
  position: sticky;
  top: 0;
  z-index: 1;
  min-height: var(--row);
  background: var(--raised);
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
  line-height: 1.25;
}
.head > div {
  padding: 4px 10px;
  overflow-wrap: anywhere;
}
.head button {
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: inherit;
  cursor: pointer;
}
.line {
  height: var(--row);
}
.line:hover {
  background: var(--page);
}
.line > div {
  padding: 0 10px;
  line-height: calc(var(--row) - 2px);
}
.numeric {
  text-align: right;
}
</style>
