<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import type { PlanSummary } from '@shared/api/plans'
import { describeViolation, FILLABLE_RULE } from '@shared/model/check'
import { starvedSites, suggestedMinimum } from '@shared/reports/coverage'
import { siteLabeller } from '@shared/reports/site-label'
import { formatPercent } from '@shared/text/format'
import { message, someOf } from '@shared/text/message'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import { REPLAN_ROUTE } from '../tracking/due'
import type { ShownPlan } from './shown-plan'

const { shown } = defineProps<{
  shown: ShownPlan
  outOfDate: PlanSummary['outOfDate']
  hasOrders: boolean
  canPlan: boolean
}>()
defineEmits<{ minimum: [share: number] }>()

// A post that an idle person could fill is no obstacle, and the Vacancies tab shows it.
const broken = computed(() => shown.verdict.violations.find(({ rule }) => rule !== FILLABLE_RULE))

const shortfall = computed(() => {
  const { verdict, plan } = shown
  if (verdict.shortfall === 0) return undefined
  const short = [...verdict.sites.values()]
    .filter((site) => site.shortfall > 0)
    .sort((a, b) => b.shortfall - a.shortfall)
  const isLeast = plan.ending === 'finished' && plan.parentId === null
  const minimums = (['minimumCoverage', 'minimumPerTask'] as const).flatMap((name) => {
    const share = plan.settings[name]
    return share ? [message(`plan.warning.${name}`, { share: formatPercent(share, 2) })] : []
  })
  const label = siteLabeller(shown.problem)
  return t(isLeast ? 'plan.warning.leastShortfall' : 'plan.warning.shortfall', {
    minimum:
      minimums.length > 1
        ? message('plan.warning.bothMinimums', { first: minimums[0], second: minimums[1] })
        : minimums[0],
    posts: message('common.posts', { count: verdict.shortfall }),
    sites: someOf(
      short.map(({ site, shortfall: count }) => message('plan.warning.siteShortfall', { site: label(site), count }))
    )
  })
})

const starved = computed(() => {
  const [worst, ...others] = starvedSites(shown.verdict)
  if (!worst) return undefined
  const { site, filled, othersShare } = worst
  const share = formatPercent(filled / site.posts)
  const text = t(filled ? 'plan.warning.starved' : 'plan.warning.unstaffed', {
    site: siteLabeller(shown.problem)(site),
    filled,
    posts: site.posts,
    share,
    others: formatPercent(othersShare)
  })
  return others.length ? `${text} ${t('plan.warning.alsoStarved', { count: others.length })}` : text
})
const minimum = computed(() => suggestedMinimum(shown.problem, shown.verdict))
</script>

<template>
  <NoticeBar v-if="broken" tone="trouble">{{ t('plan.warning.broken') }} {{ t(describeViolation(broken)) }}</NoticeBar>
  <NoticeBar v-if="outOfDate && hasOrders" tone="warning">
    {{ t(`plan.warning.outOfDateWithOrders.${outOfDate}`) }}
    <template #actions>
      <RouterLink :to="REPLAN_ROUTE">{{ t('tracking.due.action') }}</RouterLink>
    </template>
  </NoticeBar>
  <NoticeBar v-else-if="outOfDate" tone="warning">{{ t(`plan.warning.outOfDate.${outOfDate}`) }}</NoticeBar>
  <NoticeBar v-if="shortfall" tone="warning">{{ shortfall }}</NoticeBar>
  <NoticeBar v-if="starved" tone="warning">
    {{ starved }}
    <template v-if="minimum && canPlan" #actions>
      <NButton size="small" class="offer" @click="$emit('minimum', minimum)">{{
        t('plan.warning.setMinimum', { share: formatPercent(minimum) })
      }}</NButton>
    </template>
  </NoticeBar>
</template>

<style scoped>
.offer {
  margin-block: -4px;
}
</style>
