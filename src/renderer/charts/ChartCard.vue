<script setup lang="ts">
import type { EChartsOption } from 'echarts'
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import VChart from 'vue-echarts'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import { t } from '../i18n'
import type { ChartTable } from './chart-table'
import { chartTheme } from './echarts'

// Every chart goes through this card, so that each can also be read as a table.
const { height = 260, table } = defineProps<{
  title: string
  note?: string
  option: EChartsOption
  table: ChartTable
  height?: number
}>()

const asTable = ref(false)
const columns = computed(() =>
  table.headers.map((title, at): GridColumn<ChartTable['rows'][number]> => ({
    key: String(at),
    title,
    value: (row) => row[at],
    numeric: table.rows.some((row) => typeof row[at] === 'number')
  }))
)
</script>

<template>
  <section class="card chart-card">
    <header>
      <div class="grow">
        <h2>{{ title }}</h2>
        <p v-if="note" class="muted small">{{ note }}</p>
      </div>
      <slot name="controls" />
      <NButton size="small" quaternary @click="asTable = !asTable">{{
        t(asTable ? 'common.showChart' : 'common.showTable')
      }}</NButton>
    </header>
    <DataGrid v-if="asTable" :label="title" :rows="table.rows" :columns="columns" :style="{ height: `${height}px` }" />
    <div v-else role="img" :aria-label="title" :style="{ height: `${height}px` }">
      <VChart
        :key="chartTheme.textStyle.color"
        :option="option"
        :theme="chartTheme"
        :update-options="{ notMerge: true }"
        :init-options="{ renderer: 'svg' }"
        autoresize
      />
    </div>
  </section>
</template>

<style scoped>
header {
  display: flex;
  align-items: flex-start;
  gap: 8px;
  margin-bottom: 8px;
}
</style>
