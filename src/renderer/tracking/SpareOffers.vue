<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { nameOf } from '@shared/text/names'
import { spareOffers, type SpareOffer } from '@shared/tracking/spares'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { onFirstClick } from './steady-click'
import { useTracking } from './store'

/** The next ones appear as these are taken. */
const SHOWN = 2

const current = useIncident()
const tracking = useTracking()
const offers = computed(() =>
  current.problem && tracking.situation ? spareOffers(current.problem, tracking.timed, tracking.situation) : []
)
const words = ({ vacated, task, spare }: SpareOffer): Record<string, string> => ({
  left: vacated.member.name,
  task: nameOf(task),
  site: vacated.order.site.name,
  spare: spare.member.name
})
</script>

<template>
  <NoticeBar v-for="offer in offers.slice(0, SHOWN)" :key="offer.spare.rescuer">
    {{ t(`tracking.board.spare.${offer.spare.stage === 'onSite' ? 'offer' : 'offerOnTheWay'}`, words(offer)) }}
    <template #actions>
      <NButton size="small" type="primary" @click="onFirstClick($event, () => tracking.takeOver(offer))">
        {{ t('tracking.board.spare.action', words(offer)) }}
      </NButton>
    </template>
  </NoticeBar>
</template>
