<script setup lang="ts">
import { computed, ref, useTemplateRef, watchEffect, type ComponentPublicInstance } from 'vue'
import type { Assignment } from '@shared/model/plan'
import type { Problem } from '@shared/model/problem'
import type { ChartTable } from '../charts/chart-table'
import ChartCard from '../charts/ChartCard.vue'
import { t } from '../i18n'
import { arrowsOf, frameOf, placesOf } from './map-layout'
import { LEGEND_PIXELS, mapOption } from './map-option'

const {
  problem,
  assignments = [],
  height = 380
} = defineProps<{ problem: Problem; assignments?: readonly Assignment[]; height?: number }>()

const MOST_FLOWS = 120

const card = useTemplateRef<ComponentPublicInstance>('card')
const width = ref(800)
watchEffect((onCleanup) => {
  if (!card.value) return
  const observer = new ResizeObserver(([entry]) => requestAnimationFrame(() => (width.value = entry.contentRect.width)))
  observer.observe(card.value.$el as Element)
  onCleanup(() => observer.disconnect())
})

const places = computed(() => placesOf(problem))
const flows = computed(() => arrowsOf(places.value, assignments))
const frame = computed(() => frameOf(places.value, width.value, height - LEGEND_PIXELS))
const option = computed(() => mapOption(places.value, flows.value.slice(0, MOST_FLOWS), frame.value))

const note = computed(() => {
  const missing = problem.bases.size + problem.sites.size - places.value.length
  return [
    t('situation.map.scale', { kilometres: frame.value.square }),
    missing ? t('situation.map.missing', { count: missing }) : '',
    flows.value.length > MOST_FLOWS ? t('situation.map.largest', { count: MOST_FLOWS }) : ''
  ].join(' ')
})

const table = computed((): ChartTable => {
  if (flows.value.length) {
    return {
      headers: [t('common.from'), t('common.to'), t('situation.people')],
      rows: flows.value.map(({ from, to, people }) => [from.name, to.name, people])
    }
  }
  return {
    headers: (['map.place', 'map.latitude', 'map.longitude', 'people', 'posts'] as const).map((key) =>
      t(`situation.${key}`)
    ),
    rows: places.value.map(({ name, kind, size, location }) => [
      name,
      location.latitude,
      location.longitude,
      kind === 'base' ? size : null,
      kind === 'site' ? size : null
    ])
  }
})
</script>

<template>
  <ChartCard
    v-if="places.length"
    ref="card"
    :title="t('situation.map.title')"
    :note="note"
    :option="option"
    :table="table"
    :height="height"
  />
</template>
