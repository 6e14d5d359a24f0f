<script setup lang="ts">
import { computed } from 'vue'
import { backTestOf, LEAST_ILL, trialsOf } from './back-test'
import { remarksOn } from '@shared/forecast/remarks'
import { dateOf } from '@shared/model/outbreak/reports'
import { daysToStart, ReportedForecast } from '@shared/model/outbreak/site-forecast'
import { LIMITS } from '@shared/limits'
import type { Epidemic, Outbreak } from '@shared/model/case'
import { formatDay } from '@shared/text/dates'
import { formatPercent } from '@shared/text/format'
import ChartCard from '../charts/ChartCard.vue'
import NoticeBar from '../components/NoticeBar.vue'
import { locale, t } from '../i18n'
import { reportsChart } from './reports-chart'

// A site's reports and forecast, how well the method has done there, and what is odd in the reports.
const { outbreak, epidemic } = defineProps<{ title: string; outbreak: Outbreak; epidemic: Epidemic }>()

const WEEK = 7
const TESTED_DAYS = 60

const sizedDay = computed(() => Math.min(daysToStart(outbreak) + epidemic.demandDay, LIMITS.responseDays))
const lastDay = computed(() => Math.max(WEEK, sizedDay.value))
const forecast = computed(() => new ReportedForecast(outbreak, epidemic, lastDay.value))
const chart = computed(() => reportsChart(forecast.value, lastDay.value, sizedDay.value))
const date = computed(() => formatDay(dateOf(forecast.value.last.day + sizedDay.value), locale.value))
const remarks = computed(() => remarksOn(forecast.value, locale.value))
const records = computed(() =>
  [3, WEEK].flatMap((days) => {
    const record = backTestOf(trialsOf(outbreak, epidemic, days, forecast.value.last.day - TESTED_DAYS))
    return record ? [{ days, ...record }] : []
  })
)
</script>

<template>
  <div class="pair">
    <ChartCard :title="title" :note="t('forecast.chart.note', { date })" v-bind="chart" :height="230" />
    <section class="card stack">
      <h2>{{ t('forecast.record.title') }}</h2>
      <table v-if="records.length" class="table">
        <thead>
          <tr>
            <th scope="col">{{ t('forecast.record.ahead') }}</th>
            <th v-for="{ days } in records" :key="days" scope="col" class="number">
              {{ t('common.days', { count: days }) }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="figure in ['error', 'noChange', 'trend', 'held', 'trials'] as const" :key="figure">
            <th scope="row">{{ t(`forecast.record.${figure}`) }}</th>
            <td v-for="record in records" :key="record.days" class="number">
              {{ figure === 'trials' ? record.trials : formatPercent(record[figure]) }}
            </td>
          </tr>
        </tbody>
      </table>
      <p v-else class="muted">{{ t('forecast.record.none', { least: LEAST_ILL }) }}</p>
    </section>
  </div>
  <NoticeBar v-if="sizedDay > 2 * WEEK" tone="warning">{{ t('forecast.remark.far', { count: sizedDay }) }}</NoticeBar>
  <NoticeBar v-if="remarks.length" :tone="forecast.isFitted ? 'info' : 'warning'">
    <p v-for="remark in remarks" :key="remark.key">{{ t(remark) }}</p>
  </NoticeBar>
</template>

<style scoped>
.pair {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
}
.pair > :first-child {
  flex: 3 1 420px;
}
.pair > :last-child {
  flex: 1 1 320px;
}
.number {
  white-space: nowrap;
}
</style>
