<script setup lang="ts">
import { computed } from 'vue'
import { groupBy } from '@shared/records'
import { formatNumber } from '@shared/text/format'
import { nameOf } from '@shared/text/names'
import type { SiteStaffing } from '@shared/tracking/situation'
import { t } from '../i18n'
import CheckAll from './CheckAll.vue'
import { useTracking, type CheckIn } from './store'
import { timeText } from './wording'

const FIGURES = ['needed', 'onSite', 'onTheWay', 'toLeave', 'missing'] as const

const { sites } = defineProps<{ sites: readonly SiteStaffing[]; readOnly: boolean }>()
defineEmits<{ check: [request: CheckIn] }>()
const tracking = useTracking()
const postsAt = computed(() => groupBy(tracking.timed, ({ site }) => site))
const postsIn = computed(() => groupBy(tracking.timed, ({ scenario }) => scenario))
const scenarios = computed(() => [...groupBy(sites, ({ site }) => site.scenario).values()])

function periodText({ site, startsAt, endsAt }: SiteStaffing): string {
  return t('tracking.board.period', {
    scenario: nameOf(site.scenario),
    start: timeText(startsAt),
    end: timeText(endsAt)
  })
}

function missingText({ tasks }: SiteStaffing): string {
  const short = tasks.filter(({ missing }) => missing > 0)
  return t('tracking.board.missingTasks', {
    tasks: short.map(({ task, missing }) => t('tracking.board.missingTask', { task: nameOf(task), count: missing }))
  })
}
</script>

<template>
  <div class="card scrolling" role="group" tabindex="0" :aria-label="t('tracking.board.sites')">
    <p v-if="!sites.length" class="muted over">{{ t('tracking.board.allOver') }}</p>
    <table v-else class="table">
      <thead>
        <tr>
          <th>{{ t('common.site') }}</th>
          <th v-for="figure in FIGURES" :key="figure" class="number">{{ t(`tracking.board.staffing.${figure}`) }}</th>
        </tr>
      </thead>
      <tbody v-for="own in scenarios" :key="own[0].site.scenario.id">
        <tr>
          <th class="period" colspan="6" scope="rowgroup">
            <div class="row">
              <span class="grow">{{ periodText(own[0]) }}</span>
              <CheckAll
                v-if="!readOnly"
                :posts="postsIn.get(own[0].site.scenario.id)"
                :place="nameOf(own[0].site.scenario)"
                @check="$emit('check', { scenario: own[0].site.scenario.id, status: $event })"
              />
            </div>
          </th>
        </tr>
        <tr v-for="each in own" :key="each.site.id">
          <th scope="row">
            <p class="name">{{ nameOf(each.site) }}</p>
            <p v-if="each.missing" class="note trouble">{{ missingText(each) }}</p>
            <p v-if="each.ended" class="note warning">{{ t('desk.all.ended') }}</p>
            <CheckAll
              v-if="!readOnly && own.length > 1"
              :posts="postsAt.get(each.site.id)"
              :place="t('desk.all.place', { site: nameOf(each.site), scenario: nameOf(each.site.scenario) })"
              @check="$emit('check', { scenario: each.site.scenario.id, site: each.site.id, status: $event })"
            />
          </th>
          <td v-for="figure in FIGURES" :key="figure" class="number">
            <p class="figure" :class="each[figure] ? figure : 'muted'">{{ formatNumber(each[figure]) }}</p>
            <p v-if="figure === 'onSite' && each.spares" class="note muted">
              {{ t('tracking.board.spares', { count: each.spares }) }}
            </p>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.over {
  padding: 1em;
}
.table thead th {
  background: var(--surface);
  font-size: 0.9em;
  white-space: nowrap;
}
.table th,
.table td {
  padding: 0.3em 0.7em;
}
.period {
  background: var(--raised);
}
.name {
  font-size: 1.15em;
  font-weight: 600;
}
.note {
  font-size: 0.86em;
  font-weight: 400;
}
td .note {
  white-space: nowrap;
}
.figure {
  font-size: 1.6em;
  line-height: 1.2;
  white-space: nowrap;
}
.onSite {
  color: var(--good);
  font-weight: 650;
}
.missing {
  color: var(--trouble);
  font-weight: 650;
}
</style>
