<script setup lang="ts">
import { computed } from 'vue'
import type { Problem } from '@shared/model/problem'
import { taskBalances, type TaskBalance } from '../setup/changes/balance'
import { formatNumber } from '@shared/text/format'
import { nameOf } from '@shared/text/names'
import TaskLabel from '../components/TaskLabel.vue'
import { t } from '../i18n'

const { problem } = defineProps<{ problem: Problem }>()

const COUNTS = ['posts', 'ready', 'withinDay', 'later'] as const

const balances = computed(() => taskBalances(problem))

function figure(balance: TaskBalance, count: (typeof COUNTS)[number]): string {
  if (!balance.task.roles || count === 'posts') return formatNumber(balance[count])
  return count === 'ready' ? t('situation.crews', { count: balance.ready }) : '–'
}
</script>

<template>
  <section class="card">
    <h2>{{ t('situation.tasksTitle') }}</h2>
    <p class="small muted">{{ t('situation.tasksNote') }}</p>
    <table class="table">
      <thead>
        <tr>
          <th>{{ t('common.task') }}</th>
          <th v-for="count in COUNTS" :key="count" class="number">{{ t(`situation.${count}`) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(balance, at) in balances" :key="balance.task.id">
          <th scope="row"><TaskLabel :name="nameOf(balance.task)" :index="at" /></th>
          <td v-for="count in COUNTS" :key="count" class="number">{{ figure(balance, count) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
table {
  margin-top: 8px;
}
thead th {
  vertical-align: bottom;
}
td {
  white-space: nowrap;
}
tbody th {
  width: 40%;
  overflow-wrap: anywhere;
}
</style>
