<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { labelOf } from '@shared/model/problem'
import { known } from '@shared/records'
import { siteLabeller } from '@shared/reports/site-label'
import { isPinned, type Board } from '@shared/steering/board'
import { crewPlacements, crewRemovalsOf } from './crews'
import type { Edit } from '@shared/steering/edit'
import { whyCrew } from './explain'
import { judgeEdit } from '@shared/steering/judge'
import { sitesForCrew, substitutesForCrew } from './options'
import { editFor } from './trial'
import { formatFixed } from '@shared/text/format'
import { message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import AppDialog from '../components/AppDialog.vue'
import TabBar from '../components/TabBar.vue'
import { t } from '../i18n'
import OptionsGrid from './OptionsGrid.vue'
import type { PersonRow } from './people-rows'
import { useSteering } from './store'
import WhyAnswer from './WhyAnswer.vue'

// For the crew of the person in `row`, at the site of that row. `rows` are those of the whole plan.
const props = defineProps<{ board: Board; row: PersonRow; rows: readonly PersonRow[] }>()
const emit = defineEmits<{ close: [] }>()
const steering = useSteering()

// Worked out once, for the plan as it was on opening: an edit closes the dialog.
const { board: asOpened } = props
const { problem } = asOpened
const { rescuer, posting } = props.row
const crew = known(problem.crews, rescuer.crew ?? '')
const site = posting && known(problem.sites, posting.site)
const isUnderWay = posting !== undefined && !posting.move
const words = { crew: nameOf(crew), rescuer: nameOf(crew) }

const going = props.rows.filter((row) => row.rescuer.crew === crew.id && site && row.posting?.site === site.id)
const members = crew.members.map((member) => ({ member, there: going.find((row) => row.rescuer === member) }))
const sites = sitesForCrew(asOpened, crew)
const substitutes = site && !isUnderWay ? substitutesForCrew(asOpened, crew, site) : []
const answer = isUnderWay
  ? [message('steering.crew.begun')]
  : whyCrew(
      asOpened,
      going.flatMap((row) => row.posting?.move ?? []),
      sites,
      substitutes
    )

const placements = site ? crewPlacements(asOpened, rescuer, site.scenario.id) : []
const allPinned = placements.every((placement) => isPinned(asOpened, placement))
const label = siteLabeller(problem)
const removals = (site && !isUnderWay && !steering.readOnly ? crewRemovalsOf(asOpened, rescuer, site) : []).map(
  (tours) => {
    const edit = editFor(asOpened, tours)
    const left = [...new Set(edit.remove.map((post) => label(known(problem.sites, post.site))))]
    return { edit, words: { ...words, sites: left }, reasons: judgeEdit(asOpened, edit).reasons.slice(0, 2) }
  }
)

function dutyOf({ task = t('common.spare'), role }: PersonRow): string {
  return role ? t('printouts.taskAndRole', { task, role }) : task
}

type Tab = 'members' | 'swap' | 'move' | 'send' | 'remove'
const offered: Record<Tab, boolean> = {
  members: true,
  swap: substitutes.length > 0,
  move: placements.length > 0,
  send: placements.length === 0,
  remove: removals.length > 0
}
const tab = ref<Tab>('members')
const tabs = computed(() =>
  (Object.keys(offered) as Tab[])
    .filter((key) => offered[key])
    .map((key) => ({ key, label: t(`steering.crew.tab.${key}`) }))
)

async function apply(edit: Edit, done: string): Promise<void> {
  await steering.apply(edit, done)
  emit('close')
}

function togglePins(): Promise<void> {
  if (allPinned) return apply({ unpin: placements }, t('steering.done.unpinned', words))
  return apply(
    { pin: placements.filter((placement) => !isPinned(asOpened, placement)) },
    t('steering.done.pinned', words)
  )
}
</script>

<template>
  <AppDialog
    :title="t('steering.crew.title', { ...words, place: site ? label(site) : t('steering.filter.idle') })"
    :width="1200"
    @close="emit('close')"
  >
    <WhyAnswer :question="t(site ? 'steering.crew.whyHere' : 'steering.crew.whyIdle')" :answer />
    <TabBar v-model="tab" :label="t('steering.column.action')" :tabs />
    <div v-if="tab === 'members'" class="stack pane">
      <div class="row">
        <p class="grow muted">{{ crew.vehicle ? t('steering.crew.vehicle', { name: crew.vehicle }) : '' }}</p>
        <NButton v-if="placements.length && !steering.readOnly" size="small" @click="togglePins">{{
          t(allPinned ? 'steering.crew.unpin' : 'steering.crew.pin')
        }}</NButton>
      </div>
      <table class="table" :aria-label="t('steering.crew.tab.members')">
        <thead>
          <tr>
            <th scope="col">{{ t('steering.column.person') }}</th>
            <th scope="col">{{ t('common.task') }}</th>
            <th scope="col" class="number">{{ t('steering.column.training') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ member, there } in members" :key="member.id">
            <th scope="row">
              {{ labelOf(member) }}
              <span v-if="member.id === crew.leader" class="badge">{{ t('crews.leader') }}</span>
            </th>
            <td>{{ there ? dutyOf(there) : t('steering.crew.atHome') }}</td>
            <td class="number">
              {{
                there?.posting?.trainingHours
                  ? t('common.hours', { count: formatFixed(there.posting.trainingHours) })
                  : '–'
              }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <div v-else-if="tab === 'remove'" class="stack pane">
      <div v-for="(removal, at) in removals" :key="at" class="card row">
        <div class="grow">
          <p>{{ t('steering.crew.removal', removal.words) }}</p>
          <p v-for="(reason, n) in removal.reasons" :key="n" class="small trouble">{{ t(reason) }}</p>
        </div>
        <NButton
          :disabled="removal.reasons.length > 0"
          @click="apply(removal.edit, t('steering.crew.removed', removal.words))"
          >{{ t('steering.crew.remove') }}</NButton
        >
      </div>
    </div>
    <OptionsGrid
      v-else-if="tab === 'swap'"
      :board="asOpened"
      :options="substitutes"
      of="crews"
      @applied="emit('close')"
    />
    <OptionsGrid v-else :board="asOpened" :options="sites" of="sites" @applied="emit('close')" />
  </AppDialog>
</template>

<style scoped>
.pane {
  min-height: 320px;
}
</style>
