<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, useTemplateRef } from 'vue'
import { planningMode } from '@shared/setup/planning-time'
import { formatMoment } from '@shared/text/dates'
import { RELIEF_NOTICE_HOURS, type OnDuty, type Party, type Situation } from '@shared/tracking/situation'
import { locale, t } from '../i18n'
import { useIncident } from '../incidents/store'
import BoardList from './BoardList.vue'
import BoardSites from './BoardSites.vue'
import CheckIn from './CheckIn.vue'
import JoinDialog from './JoinDialog.vue'
import { onFirstClick } from './steady-click'
import { useTracking } from './store'
import StrainList from './StrainList.vue'
import { durationText, incidentZone, memberToCall, partyText, timeText } from './wording'

const LONGEST_SHOWN = 4

const { situation } = defineProps<{ situation: Situation }>()
const current = useIncident()
const tracking = useTracking()
const scanner = useTemplateRef<InstanceType<typeof CheckIn>>('scanner')
const wall = ref(false)
const joining = ref(false)

const clockNote = computed(() => {
  if (!tracking.time.known) return t('tracking.board.exercise')
  const named = current.incident && planningMode(current.incident.schedule) === 'named'
  return named ? t('tracking.board.standsStill') : ''
})

const since = ({ at }: Party): string => durationText(situation.present - at)
const where = ({ order }: Party, moment: number): Record<string, string> => ({
  site: order.site.name,
  time: timeText(moment)
})

function phoneText(party: Party): string {
  const member = memberToCall(party)
  return member ? t('tracking.board.phone', { name: member.name, phone: member.phone }) : ''
}

function timeLeft({ ends }: OnDuty): string {
  const duration = durationText(Math.abs(ends - situation.present))
  return t(ends > situation.present ? 'tracking.board.endsIn' : 'tracking.board.endedAgo', { duration })
}

function reliefText(duty: OnDuty): string {
  const { relief, goesOn, ends } = duty
  if (goesOn) return t('tracking.board.goesOn', { ...where(duty, ends), order: String(goesOn.number) })
  if (!relief) return t('tracking.board.noRelief', where(duty, ends))
  const arrival = timeText(Date.parse(relief.arrival))
  return t('tracking.board.relief', { ...where(duty, ends), order: String(relief.number), arrival })
}
</script>

<template>
  <div class="stack grow board" :class="{ wall }" @keydown.esc="wall = false">
    <div class="row top">
      <h2 v-if="wall" class="grow ellipsis">{{ current.incident?.name }}</h2>
      <CheckIn v-else-if="!tracking.readOnly" ref="scanner" class="grow" />
      <span v-else class="grow" />
      <div class="clock">
        <p role="timer">{{ formatMoment(situation.present, locale, 'short', incidentZone()) }}</p>
        <p v-if="clockNote" class="small warning">{{ clockNote }}</p>
      </div>
      <NButton size="small" @click="wall = !wall">{{
        t(wall ? 'tracking.board.leaveWall' : 'tracking.board.wall')
      }}</NButton>
    </div>
    <div class="grow picture">
      <BoardSites :sites="situation.sites" :read-only="wall || tracking.readOnly" @check="scanner?.send($event)" />
      <div class="stack lists" role="group" tabindex="0" :aria-label="t('tracking.list.tab.people')">
        <BoardList
          :title="t('tracking.board.overdue')"
          :empty="t('tracking.board.nobodyOverdue')"
          :items="situation.overdue"
          :figure="(party) => t('tracking.board.overdueBy', { duration: since(party) })"
          tone="trouble"
        >
          <template #default="{ item }">
            <p>{{ t('tracking.board.expected', where(item, item.at)) }}</p>
            <p>{{ phoneText(item) }}</p>
          </template>
          <template v-if="!wall && !tracking.readOnly" #action="{ item }">
            <NButton
              size="small"
              :aria-label="t('tracking.board.arrivedNamed', { who: partyText(item) })"
              @click="onFirstClick($event, () => tracking.mark(item.posts, 'onSite'))"
            >
              {{ t('tracking.board.arrived') }}
            </NButton>
          </template>
        </BoardList>
        <StrainList :read-only="wall" />
        <BoardList
          v-slot="{ item }"
          :title="t('tracking.board.reliefDue')"
          :empty="t('tracking.board.noReliefDue', { count: RELIEF_NOTICE_HOURS })"
          :items="situation.reliefDue"
          :figure="timeLeft"
          tone="warning"
          >{{ reliefText(item) }}</BoardList
        >
        <BoardList
          v-slot="{ item }"
          :title="t('tracking.board.longest')"
          :empty="t('tracking.board.nobodyOnDuty')"
          :items="situation.onDuty"
          :most="LONGEST_SHOWN"
          :figure="since"
          >{{ t('tracking.board.since', where(item, item.at)) }}</BoardList
        >
      </div>
    </div>
    <div v-if="!wall" class="row">
      <slot />
      <NButton v-if="!tracking.readOnly" @click="joining = true">{{ t('tracking.board.join.open') }}</NButton>
    </div>
    <JoinDialog v-if="joining" @close="joining = false" />
  </div>
</template>

<style scoped>
.board,
.lists {
  gap: 0.6em;
}
.top {
  flex-wrap: nowrap;
  gap: 12px;
}
.clock {
  text-align: right;
}
[role='timer'],
.wall h2 {
  font-size: 1.5em;
  font-weight: 650;
  white-space: nowrap;
}
.picture {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
  gap: 0.8em;
}
.lists {
  overflow: auto;
}
.wall {
  position: fixed;
  z-index: 100;
  inset: 0;
  padding: 0.8em 1em;
  background: var(--page);
  font-size: max(14px, 1.35vw);
}
</style>
