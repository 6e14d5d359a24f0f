<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, shallowRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import type { PlanSummary } from '@shared/api/plans'
import { checkPlan } from '@shared/model/check'
import { labelOf, problemOf, type Problem } from '@shared/model/problem'
import { splitByFolding } from '@shared/orders/amendment'
import { endChanges, peopleAffected } from '@shared/orders/differences'
import { draftInSteps } from '@shared/orders/drafting'
import { postingsOf, postKey, type OrderContent, type Posting } from '@shared/orders/order'
import { formatStamp } from '@shared/orders/stamp'
import { groupBy, sumOf } from '@shared/records'
import { changesBetween, latenessOf, type Change } from '@shared/tracking/changes'
import { call } from '../api'
import { useNow } from '../clock'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import { locale, t } from '../i18n'
import { useIncident } from '../incidents/store'
import { taskName, untilText } from '../orders/printouts/wording'
import { pacer } from '../pacing'
import { usePlans } from '../plan/store'
import AmendmentWarnings from './AmendmentWarnings.vue'
import { useTracking } from './store'

const KINDS: Change['kind'][] = ['added', 'moved', 'stoodDown', 'retimed', 'redirected']

const { plan } = defineProps<{ plan: PlanSummary }>()
const router = useRouter()
const current = useIncident()
const plans = usePlans()
const tracking = useTracking()

const now = useNow()

const made = shallowRef<Problem>()
const inForce = computed(() => postingsOf(splitByFolding(tracking.record.orders, made.value?.case ?? {})[1]))
const drafted = shallowRef<Posting<OrderContent>[]>()
watch(
  () => plan.id,
  async (planId, _, onStale) => {
    const drafting = new AbortController()
    onStale(() => drafting.abort())
    drafted.value = undefined
    const saved = await call('plans.get', { planId })
    const problem = problemOf(saved.case)
    const { moves } = checkPlan(problem, saved.assignments)
    try {
      const orders = await draftInSteps(problem, saved.case.schedule, moves, pacer(drafting.signal))
      if (drafting.signal.aborted) return
      made.value = problem
      drafted.value = postingsOf(orders)
    } catch (error) {
      if (!drafting.signal.aborted) throw error
    }
  },
  { immediate: true }
)

const changes = computed(() =>
  (drafted.value ? changesBetween(inForce.value, drafted.value, tracking.posts) : []).sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)
  )
)
// Under the clock a plan starts from now, and Orders refuses one that has become too late.
const lateness = computed(() => (made.value?.byClock ? [] : latenessOf(changes.value, tracking.posts, now.value)))
const pinsDropped = computed(() =>
  plan.outOfDate ? 0 : (current.incident?.case.pins?.length ?? 0) - (made.value?.case.pins?.length ?? 0)
)
const late = computed(
  () =>
    new Set(
      lateness.value.flatMap(({ scenario, rescuers }) => rescuers.map((rescuer) => postKey({ rescuer, scenario })))
    )
)
const dropped = computed(() => new Set(tracking.posts.filter(({ status }) => status === 'droppedOut').map(postKey)))

function kindText(change: Change): string {
  const left = change.kind === 'stoodDown' && dropped.value.has(postKey(change))
  return t(left ? 'tracking.status.droppedOut' : `tracking.kind.${change.kind}`)
}

const headline = computed(() => {
  // Nobody can fill the posts of a shift that has ended.
  const sites = made.value?.siteList.filter(({ period }) => !period.over) ?? []
  const kinds = [...groupBy(changes.value, kindText)]
  return {
    name: plan.name,
    count: peopleAffected(changes.value),
    kinds: kinds.map(([kind, own]) => t('tracking.result.kind', { kind, count: peopleAffected(own) })),
    filled: plan.totals.filled,
    posts: made.value?.byClock ? sumOf(sites, ({ posts, held }) => posts - held) : plan.totals.posts,
    held: t('common.posts', { count: sumOf(sites, ({ held }) => held) }),
    before: inForce.value.length
  }
})

function side(key: 'before' | 'after'): GridColumn<Change> {
  function text(change: Change): string {
    const { kind, [key]: posting } = change
    if (!posting) return '–'
    const { site, origin, departure } = posting.order
    if (kind === 'redirected') return t('printouts.notice.reportAt', { place: site.reportingPlace || site.name })
    const post = t('tracking.result.post', {
      task: taskName(posting),
      site: site.name,
      origin: origin.name,
      departure: formatStamp(departure, locale.value, 'short')
    })
    return endChanges(change) ? `${post} · ${untilText(posting, departure)}` : post
  }
  return { key, title: t(`tracking.result.${key}`), value: text }
}

const columns = computed((): GridColumn<Change>[] => [
  {
    title: t('steering.column.person'),
    value: ({ before, after, rescuer }) => labelOf((after ?? before)?.member ?? { id: rescuer, name: '' }),
    width: 180
  },
  { title: t('tracking.result.change'), value: kindText, width: 120 },
  side('before'),
  side('after'),
  ...(late.value.size
    ? [
        {
          title: t('tracking.note'),
          value: (change: Change) => (late.value.has(postKey(change)) ? t('tracking.late.flag') : null),
          width: 110
        }
      ]
    : [])
])

async function open(name: 'plan' | 'orders'): Promise<void> {
  await plans.refresh(plan.id)
  await router.push({ name })
}
</script>

<template>
  <p v-if="!drafted" class="muted" role="status">{{ t('common.loading') }}</p>
  <template v-else>
    <div class="row">
      <div class="grow">
        <h2>{{ t(changes.length ? 'tracking.result.title' : 'tracking.result.same', headline) }}</h2>
        <p class="muted">
          <template v-if="changes.length">{{ t('tracking.result.kinds', headline) }}</template>
          {{ t(made?.byClock ? 'tracking.result.filledOpen' : 'tracking.result.filled', headline) }}
        </p>
      </div>
      <NButton @click="open('plan')">{{ t('tracking.result.look') }}</NButton>
      <NButton type="primary" @click="open('orders')">{{ t('tracking.result.issue') }}</NButton>
    </div>
    <NoticeBar v-if="plan.outOfDate === 'incident'" tone="warning">{{ t('tracking.result.outOfDate') }}</NoticeBar>
    <NoticeBar v-if="pinsDropped > 0" tone="warning">{{
      t('tracking.result.pinsDropped', { count: pinsDropped })
    }}</NoticeBar>
    <AmendmentWarnings :changes :posts="tracking.posts" />
    <DataGrid
      v-if="changes.length"
      class="grow"
      :label="t('tracking.result.differences')"
      :rows="changes"
      :columns
      :row-key="postKey"
    >
      <template v-for="key in ['before', 'after'] as const" :key #[key]="{ row }">
        <span class="two-lines">{{ side(key).value?.(row) }}</span>
      </template>
    </DataGrid>
  </template>
</template>
