<script setup lang="ts">
import { computed } from 'vue'
import type { Schedule } from '@shared/model/case'
import { clockOf } from '@shared/model/clock'
import type { Problem } from '@shared/model/problem'
import { sumOf } from '@shared/records'
import { scenarioBalances } from '../setup/changes/balance'
import { isEverFree } from '@shared/setup/reach'
import { formatMoment } from '@shared/text/dates'
import { formatNumber } from '@shared/text/format'
import { message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { locale, t } from '../i18n'

const { problem, schedule } = defineProps<{ problem: Problem; schedule: Schedule }>()

const COUNTS = ['posts', 'fromBases', 'byRedispatch'] as const

const balances = computed(() => scenarioBalances(problem))
const clock = computed(() => clockOf({ ...problem.case, schedule }))
const headline = computed(() => {
  const available = problem.case.rescuers.filter((person) => isEverFree(problem, person))
  return t('situation.headline', {
    posts: message('common.posts', { count: sumOf(balances.value, ({ posts }) => posts) }),
    sites: message('situation.sites', { count: problem.sites.size }),
    people: message('common.people', { count: available.length })
  })
})
</script>

<template>
  <section class="card stack">
    <h2>{{ headline }}</h2>
    <table class="table">
      <thead>
        <tr>
          <th>{{ t('common.scenario') }}</th>
          <th>{{ t('situation.starts') }}</th>
          <th v-if="problem.byClock">{{ t('situation.ends') }}</th>
          <th class="number">{{ t('situation.siteCount') }}</th>
          <th v-for="count in COUNTS" :key="count" class="number">{{ t(`situation.${count}`) }}</th>
          <th>{{ t('situation.outlook') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(balance, at) in balances" :key="balance.scenario.id">
          <th scope="row">{{ nameOf(balance.scenario) }}</th>
          <td>{{ formatMoment(clock.momentOf(at, 0), locale, 'short', schedule.timeZone) }}</td>
          <td v-if="problem.byClock">
            {{ formatMoment(problem.periods[at].endsAt, locale, 'short', schedule.timeZone) }}
          </td>
          <td class="number">{{ formatNumber(balance.scenario.sites.length) }}</td>
          <td v-for="count in COUNTS" :key="count" class="number">{{ formatNumber(balance[count]) }}</td>
          <td>
            <span v-if="balance.short" class="badge warning">{{ t('situation.short', { count: balance.short }) }}</span>
            <span v-else class="badge">{{ t('situation.enough') }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <p class="small muted">{{ t('situation.balanceNote', { timeZone: schedule.timeZone }) }}</p>
  </section>
</template>

<style scoped>
section {
  gap: 6px;
}
h2 {
  font-size: 18px;
}
tbody th {
  overflow-wrap: anywhere;
}
</style>
