<script setup lang="ts">
import { Lock, LogOut, Pin } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { labelOf } from '@shared/model/problem'
import { placementOf } from '@shared/steering/edit'
import { formatMoment } from '@shared/text/dates'
import { formatFixed } from '@shared/text/format'
import { nameOf } from '@shared/text/names'
import { searched } from '@shared/text/search'
import ChoiceField from '../components/ChoiceField.vue'
import { choicesOf } from '../components/choices'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import SearchField from '../components/SearchField.vue'
import TaskLabel from '../components/TaskLabel.vue'
import { locale, t } from '../i18n'
import { usePlans } from '../plan/store'
import { siteChoices, taskIndex } from './choices'
import CrewDialog from './CrewDialog.vue'
import FillNotice from './FillNotice.vue'
import { personRows, type PersonRow } from './people-rows'
import PersonDialog from './PersonDialog.vue'
import SteeringBar from './SteeringBar.vue'
import { useSteering } from './store'

const KINDS = {
  everyone: () => true,
  assigned: ({ task }) => task !== undefined,
  idle: ({ posting, away }) => !posting && !away,
  spares: ({ posting }) => posting?.task === null,
  underWay: ({ posting }) => posting !== undefined && !posting.move,
  trained: ({ held }) => Boolean(held?.trainingHours),
  redispatched: ({ held }) => Boolean(held?.redispatched),
  pinned: ({ pinned }) => pinned
} satisfies Record<string, (row: PersonRow) => boolean>
type Kind = keyof typeof KINDS

const plans = usePlans()
const steering = useSteering()
const query = ref('')
const kind = ref<Kind>('everyone')
const site = ref<string | null>(null)
const task = ref<string | null>(null)
const opened = shallowRef<PersonRow>()
const openedCrew = shallowRef<PersonRow>()

const all = computed(() => (steering.board && plans.clock ? personRows(steering.board, plans.clock) : []))
const rows = computed(() => {
  const [isKind, siteId, taskId] = [KINDS[kind.value], site.value, task.value]
  const kept = all.value.filter(
    (row) =>
      isKind(row) &&
      (siteId === null || row.posting?.site === siteId) &&
      (taskId === null || row.posting?.task === taskId)
  )
  return searched(kept, query.value, (row) => [
    row.rescuer.name,
    row.rescuer.id,
    row.crew,
    row.scenario,
    row.origin,
    row.site,
    row.task
  ])
})
const kinds = computed(() =>
  (Object.keys(KINDS) as Kind[]).flatMap((value) => {
    if (value !== 'spares' && value !== 'underWay') return { value, label: t(`steering.filter.${value}`) }
    return all.value.some(KINDS[value]) ? { value, label: t(`steering.crew.${value}`) } : []
  })
)
/** Only an absence or most hours can end a post before its scenario. */
const hasEnds = computed(() => Boolean(plans.problem?.availability.size))
const hasCrews = computed(() => Boolean(plans.problem?.crews.size))

const moment = (key: 'departure' | 'arrival' | 'until'): GridColumn<PersonRow> => {
  // Three full dates would not fit, and the departure's says which week it is.
  const style = hasEnds.value && key !== 'departure' ? 'weekday' : 'short'
  return {
    key,
    title: t(`steering.column.${key}`),
    value: ({ posting }) => posting?.[key] ?? null,
    text: ({ posting }) => (!posting ? '' : formatMoment(posting[key], locale.value, style, plans.clock?.timeZone)),
    width: style === 'weekday' ? 94 : locale.value === 'zh' ? 160 : 144
  }
}
const columns = computed((): GridColumn<PersonRow>[] => [
  { key: 'name', title: t('common.name'), value: ({ rescuer }) => nameOf(rescuer) },
  { title: t('common.id'), value: ({ rescuer }) => rescuer.id, width: hasCrews.value ? 60 : 80 },
  ...(hasCrews.value
    ? [{ key: 'crew', title: t('crews.crew'), value: (row: PersonRow) => row.crew ?? null, width: 90 }]
    : []),
  { title: t('common.scenario'), value: (row) => row.scenario ?? null, width: 96 },
  { title: t('common.from'), value: (row) => row.origin, width: hasCrews.value ? 90 : 124 },
  { key: 'site', title: t('common.site'), value: (row) => row.site ?? null, width: locale.value === 'zh' ? 80 : 104 },
  {
    key: 'task',
    title: t('common.task'),
    value: (row) => row.task ?? null,
    width: locale.value === 'zh' || hasCrews.value ? 140 : 194
  },
  {
    title: t('steering.column.training'),
    value: ({ posting }) => posting?.trainingHours ?? null,
    text: ({ posting }) => (posting?.task ? t('common.hours', { count: formatFixed(posting.trainingHours) }) : ''),
    numeric: true,
    width: locale.value === 'zh' ? 92 : 74
  },
  moment('departure'),
  moment('arrival'),
  ...(hasEnds.value ? [moment('until')] : []),
  { key: 'pin', title: t('steering.pin'), value: ({ pinned }) => Number(!pinned), text: () => '', width: 50 }
])

const factLabel = ({ posting }: PersonRow): string => t(posting?.left ? 'steering.crew.left' : 'steering.crew.underWay')

function open(row: PersonRow): void {
  if (row.inCrewTask) openedCrew.value = row
  else opened.value = row
}

function togglePin({ held, pinned, rescuer }: PersonRow): Promise<void> | undefined {
  if (!held) return undefined
  const words = { rescuer: labelOf(rescuer) }
  if (pinned) return steering.apply({ unpin: [placementOf(held)] }, t('steering.done.unpinned', words))
  return steering.apply({ pin: [placementOf(held)] }, t('steering.done.pinned', words))
}
</script>

<template>
  <div class="stack snug">
    <SteeringBar>
      <SearchField v-model="query" :label="t('steering.searchPeople')" />
      <ChoiceField v-model="kind" :options="kinds" :aria-label="t('common.show')" />
      <ChoiceField v-model="site" :options="siteChoices(plans.problem)" :aria-label="t('common.site')" />
      <ChoiceField
        v-model="task"
        :options="choicesOf(t('common.allTasks'), plans.problem?.tasks.values())"
        :aria-label="t('common.task')"
      />
      <span class="muted small" role="status">{{ t('steering.rows', { count: rows.length }) }}</span>
    </SteeringBar>
    <FillNotice />
    <DataGrid class="grow" :label="t('steering.assignments')" :rows :columns :row-key="(row) => row.key">
      <template #name="{ row }">
        <button type="button" class="link" :title="t('steering.openPerson')" @click="open(row)">
          {{ nameOf(row.rescuer) }}
        </button>
      </template>
      <template #crew="{ row }">
        <button v-if="row.crew" type="button" class="link" :title="t('steering.crew.open')" @click="openedCrew = row">
          {{ row.crew }}
        </button>
        <span v-else />
      </template>
      <template #site="{ row }">
        <template v-if="row.posting">{{ row.site }}</template>
        <span v-else class="badge">{{ t(row.away ? 'steering.away' : 'steering.filter.idle') }}</span>
      </template>
      <template #task="{ row }">
        <TaskLabel
          v-if="row.posting?.task"
          :name="row.task ?? ''"
          :index="taskIndex(plans.problem, row.posting.task)"
        />
        <span v-else-if="row.posting" class="badge">{{ t('common.spare') }}</span>
        <span v-else />
      </template>
      <template #pin="{ row }">
        <button
          v-if="row.held"
          type="button"
          class="link pin"
          :aria-label="t('steering.pinNamed', { rescuer: labelOf(row.rescuer) })"
          :aria-pressed="row.pinned"
          :title="t(row.pinned ? 'steering.unpin' : 'steering.pinHint')"
          :disabled="steering.readOnly"
          @click="togglePin(row)"
        >
          <Pin :size="16" :fill="row.pinned ? 'currentColor' : 'none'" />
        </button>
        <span
          v-else-if="row.posting && !row.posting.move"
          class="pin muted"
          role="img"
          :aria-label="factLabel(row)"
          :title="factLabel(row)"
        >
          <component :is="row.posting.left ? LogOut : Lock" :size="16" />
        </span>
      </template>
    </DataGrid>
    <PersonDialog
      v-if="opened && steering.board"
      :board="steering.board"
      :rescuer="opened.rescuer"
      :held="opened.held"
      :posting="opened.posting"
      @close="opened = undefined"
    />
    <CrewDialog
      v-if="openedCrew && steering.board"
      :board="steering.board"
      :row="openedCrew"
      :rows="all"
      @close="openedCrew = undefined"
    />
  </div>
</template>

<style scoped>
select.control {
  max-width: 190px;
}
.pin {
  display: inline-grid;
  place-items: center;
  width: 28px;
  height: 28px;
  vertical-align: middle;
}
.pin[aria-pressed='false'] {
  color: var(--muted);
}
</style>
