<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import type { Issue } from '@shared/api/orders'
import { describeViolation } from '@shared/model/check'
import { peopleAffected } from '@shared/orders/differences'
import type { LeaderChoice } from '@shared/orders/leaders'
import { postingsOf } from '@shared/orders/order'
import { sortViolations } from '@shared/orders/violations'
import { message } from '@shared/text/message'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import { usePlans } from '../plan/store'
import IssueDialog from './IssueDialog.vue'
import type { Edition } from './printouts/edition'

const props = defineProps<{ edition: Edition; leaders: LeaderChoice[]; last?: Issue }>()
defineEmits<{ issued: [issue: Issue] }>()

const plans = usePlans()
const asking = ref(false)
const violations = computed(() => sortViolations(plans.verdict?.violations ?? []))

const bar = computed(() => {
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
  if (fresh.length + withdrawn.length === 0) return t('orders.effect.none')
  return t('orders.effect.amendment', { fresh: count(fresh.length), withdrawn: count(withdrawn.length), people })
})
</script>

<template>
  <NoticeBar :tone="bar ? 'trouble' : plans.summary?.outOfDate ? 'warning' : 'info'">
    <strong>{{ t('orders.draftNotice') }}</strong> {{ bar ?? effect }}
    <template v-if="plans.summary?.outOfDate">{{ t(`orders.outOfDate.${plans.summary.outOfDate}`) }}</template>
    <template #actions>
      <NButton type="primary" :disabled="!!bar" @click="asking = true">
        {{ t(last ? 'orders.issueAmendment' : 'orders.issue') }}…
      </NButton>
    </template>
  </NoticeBar>
  <IssueDialog
    v-if="asking && plans.summary"
    :plan="plans.summary"
    :effect="effect"
    :vacancies="violations.vacancies"
    :leaders="leaders"
    :last="last"
    @close="asking = false"
    @issued="((asking = false), $emit('issued', $event))"
  />
</template>
