<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef } from 'vue'
import { labelOf } from '@shared/model/problem'
import type { ScoredAssignment } from '@shared/model/move'
import type { Board } from '@shared/steering/board'
import { consequencesOf, crewConsequencesOf, crewName, postName } from './describe'
import { placementOf } from '@shared/steering/edit'
import { FITNESS_DECIMALS } from './explain'
import { judgeEdit } from '@shared/steering/judge'
import type { Option } from './options'
import { editFor } from './trial'
import { formatMoment } from '@shared/text/dates'
import { formatFixed } from '@shared/text/format'
import type { Message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { searched } from '@shared/text/search'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import SearchField from '../components/SearchField.vue'
import { locale, t } from '../i18n'
import { usePlans } from '../plan/store'
import { useSteering } from './store'

const WORDS = {
  people: { subject: 'steering.column.person', list: 'steering.tab.substitutes' },
  posts: { subject: 'steering.column.post', list: 'steering.tab.posts' },
  crews: { subject: 'crews.crew', list: 'steering.tab.substitutes' },
  sites: { subject: 'common.site', list: 'steering.crew.tab.move' }
} as const

// Ranks people for one post, posts for one person, crews for one crew's place, or sites for one crew.
const { board, options, of } = defineProps<{ board: Board; options: readonly Option[]; of: keyof typeof WORDS }>()
const emit = defineEmits<{ applied: [] }>()
const plans = usePlans()
const steering = useSteering()
const query = ref('')
const pinToo = ref(false)
const refusedFor = shallowRef<Message[]>([])
const busy = ref(false)

const post = ({ post: { site, task } }: Option): string => t(postName(board.problem, { site: site.id, task: task.id }))
const SUBJECTS: Record<typeof of, (option: Option) => string> = {
  people: ({ rescuer }) => labelOf(rescuer),
  posts: post,
  crews: ({ rescuer }) => crewName(board.problem, rescuer),
  sites: (option) => nameOf(option.post.site)
}
const subject = SUBJECTS[of]
const forCrew = of === 'crews' || of === 'sites'
const spansScenarios = of === 'posts' || of === 'sites'
const scenario = (option: Option): string => nameOf(option.post.site.scenario)
const rows = computed(() =>
  searched(options, query.value, (option) => [subject(option), spansScenarios ? scenario(option) : ''])
)

/** The posts at the option's site that it is about: one person's, or a whole crew's. */
const chosenPosts = (option: Option): ScoredAssignment[] =>
  option.effect?.after.filter(
    ({ rescuer, site }) => site === option.post.site.id && (forCrew || rescuer === option.rescuer.id)
  ) ?? []

function consequences(option: Option): string {
  if (!option.effect)
    return option.obstacle ? t('steering.notAllowed', { obstacle: t(`steering.obstacle.${option.obstacle}`) }) : ''
  const lines = (forCrew ? crewConsequencesOf : consequencesOf)(board, option)
  return lines.map((line) => t(line)).join(t('steering.then.separator')) || t('steering.then.nothing')
}

function change(key: 'filled' | 'cost' | 'fitness', decimals: number, width: number): GridColumn<Option> {
  const signed = (text: string): string =>
    /^[0.]+$/.test(text) ? '0' : text.startsWith('-') ? `−${text.slice(1)}` : `+${text}`
  return {
    key,
    title: t(`steering.change.${key}`),
    value: ({ effect }) => effect?.[key] ?? null,
    text: ({ effect }) => (effect ? signed(formatFixed(effect[key], decimals)) : ''),
    numeric: true,
    width
  }
}

const columns = computed((): GridColumn<Option>[] => [
  {
    key: 'subject',
    title: t(WORDS[of].subject),
    value: subject,
    width: of === 'posts' ? 270 : 190
  },
  ...(spansScenarios ? [{ title: t('common.scenario'), value: scenario, width: 100 }] : []),
  {
    key: 'response',
    title: t(board.problem.byClock ? 'steering.column.arrival' : 'steering.column.response'),
    value: (option) =>
      chosenPosts(option)
        .map(({ arrival, responseHours }) => arrival ?? responseHours)
        .at(0) ?? null,
    text: (option) => {
      const held = chosenPosts(option).at(0)
      if (held?.arrival) return formatMoment(held.arrival, locale.value, 'short', plans.clock?.timeZone)
      return held ? t('common.hours', { count: formatFixed(held.responseHours) }) : ''
    },
    numeric: true,
    width: board.problem.byClock ? 160 : 92
  },
  { key: 'then', title: t('steering.column.then'), text: consequences },
  change('filled', 0, 66),
  change('cost', 1, 76),
  change('fitness', FITNESS_DECIMALS, 84),
  ...(steering.readOnly ? [] : [{ key: 'action', title: t('steering.column.action'), width: 92 }])
])

function explain({ tours }: Option): void {
  refusedFor.value = judgeEdit(board, editFor(board, tours)).reasons.slice(0, 3)
}

async function choose(option: Option): Promise<void> {
  const { rescuer, post: chosen, tours } = option
  const pin = pinToo.value ? chosenPosts(option).map(placementOf) : []
  const done = forCrew
    ? t('steering.crew.sent', { crew: crewName(board.problem, rescuer), site: nameOf(chosen.site) })
    : t('steering.done.placed', { rescuer: labelOf(rescuer), post: post(option) })
  busy.value = true
  await steering.apply({ ...editFor(board, tours), pin }, done).finally(() => (busy.value = false))
  emit('applied')
}
</script>

<template>
  <div class="row">
    <SearchField v-model="query" />
    <span class="muted small grow">{{ t('steering.ranked') }}</span>
    <label v-if="!steering.readOnly" class="choice"
      ><input v-model="pinToo" type="checkbox" />{{ t('steering.pinToo') }}</label
    >
  </div>
  <NoticeBar v-if="refusedFor.length" tone="trouble">
    <p v-for="(reason, at) in refusedFor" :key="at">{{ t(reason) }}</p>
  </NoticeBar>
  <DataGrid class="options" :label="t(WORDS[of].list)" :rows :columns>
    <template #then="{ row }"
      ><span class="two-lines" :class="{ muted: !row.effect }">{{ consequences(row) }}</span></template
    >
    <template #action="{ row }">
      <NButton v-if="row.effect" size="tiny" :disabled="busy" @click="choose(row)">{{ t('steering.choose') }}</NButton>
      <button v-else type="button" class="link" @click="explain(row)">{{ t('steering.whyNot') }}</button>
    </template>
  </DataGrid>
</template>

<style scoped>
.options {
  height: 276px;
}
</style>
