<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import type { Issue } from '@shared/api/orders'
import { describeViolation } from '@shared/model/check'
import { peopleAffected } from '@shared/orders/differences'
import { expiryOf, hasExpired, overtakenPeople } from '@shared/tracking/expiry'
import type { LeaderChoice } from '@shared/orders/leaders'
import { postingsOf } from '@shared/orders/order'
import { sortViolations } from '@shared/orders/violations'
import { message, someOf } from '@shared/text/message'
import type { Duty } from '@shared/tracking/duty'
import { useNow } from '../clock'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import { usePlans } from '../plan/store'
import IssueDialog from './IssueDialog.vue'
import PlanAgainButton from './PlanAgainButton.vue'
import type { Edition } from './printouts/edition'
import { timeOf } from './printouts/wording'

const props = defineProps<{ edition: Edition; leaders: LeaderChoice[]; posts: readonly Duty[]; last?: Issue }>()
defineEmits<{ issued: [issue: Issue] }>()

const plans = usePlans()
const asking = ref(false)
const violations = computed(() => sortViolations(plans.verdict?.violations ?? []))

const now = useNow(5000)
const expiry = computed(() => {
  const { edition } = props
  return plans.plan && expiryOf(edition, edition.headings.length, plans.plan.case.schedule, edition.overview.now)
})
const overtaken = computed(() => (plans.plan ? overtakenPeople(props.edition, props.posts, plans.plan.case) : []))

/** Why only a new plan can be issued, if that is so. */
const stale = computed(() => {
  if (expiry.value && hasExpired(expiry.value, now.value))
    return t('orders.refused.expired', { time: timeOf(expiry.value, 'short') })
  const count = overtaken.value.length
  return count ? t('orders.refused.overtaken', { count, names: someOf(overtaken.value) }) : undefined
})

const bar = computed(() => {
  if (stale.value) return stale.value
  const [broken] = violations.value.barring
  if (broken) return `${t('orders.refused.invalid')} ${t(describeViolation(broken))}`
  return !props.last && props.edition.orders.length === 0 ? t('orders.refused.nobodySent') : undefined
})

const effect = computed(() => {
  const { orders, withdrawn, notices, headings } = props.edition
  const fresh = orders.filter(({ issue }) => issue === headings.length)
  const count = (number: number): ReturnType<typeof message> => message('orders.count', { count: number })
  const people = message('common.people', { count: peopleAffected(props.last ? notices : postingsOf(orders)) })
  if (!props.last) return t('orders.effect.first', { orders: count(fresh.length), people })
  const updated = orders.filter(({ changedIn }) => changedIn === headings.length).length
  if (fresh.length + withdrawn.length + updated === 0) return t('orders.effect.none')
  const sentence = t('orders.effect.amendment', {
    fresh: count(fresh.length),
    withdrawn: count(withdrawn.length),
    people
  })
  return updated ? `${sentence} ${t('orders.effect.updated', { count: updated })}` : sentence
})
</script>

<template>
  <NoticeBar :tone="bar ? 'trouble' : plans.summary?.outOfDate ? 'warning' : 'info'">
    <strong>{{ t('orders.draftNotice') }}</strong> {{ bar ?? effect }}
    <template v-if="expiry && !bar">{{ `${t('orders.issueBy', { time: timeOf(expiry, 'short') })} ` }}</template>
    <template v-if="plans.summary?.outOfDate">{{ t(`orders.outOfDate.${plans.summary.outOfDate}`) }}</template>
    <template #actions>
      <PlanAgainButton v-if="stale" :replan="!!last" />
      <NButton v-else type="primary" :disabled="!!bar" @click="asking = true">
        {{ t(last ? 'orders.issueAmendment' : 'orders.issue') }}…
      </NButton>
    </template>
  </NoticeBar>
  <IssueDialog
    v-if="asking && plans.summary && !stale"
    :plan="plans.summary"
    :effect="effect"
    :vacancies="violations.vacancies"
    :leaders="leaders"
    :last="last"
    @close="asking = false"
    @issued="((asking = false), $emit('issued', $event))"
  />
</template>
