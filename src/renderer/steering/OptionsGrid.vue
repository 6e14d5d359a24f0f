<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef } from 'vue'
import { labelOf } from '@shared/model/problem'
import type { ScoredAssignment } from '@shared/model/tour'
import type { Board } from '@shared/steering/board'
import { consequencesOf, postName } from '@shared/steering/describe'
import { FITNESS_DECIMALS } from '@shared/steering/explain'
import { judgeEdit } from '@shared/steering/judge'
import type { Option } from '@shared/steering/options'
import { editFor } from '@shared/steering/trial'
import { formatFixed } from '@shared/text/format'
import type { Message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { searched } from '@shared/text/search'
import DataGrid from '../components/DataGrid.vue'
import type { GridColumn } from '../components/grid-column'
import NoticeBar from '../components/NoticeBar.vue'
import SearchField from '../components/SearchField.vue'
import { t } from '../i18n'
import { useSteering } from './store'

// Ranks either people for one post, or posts for one person.
const { board, options, of } = defineProps<{ board: Board; options: readonly Option[]; of: 'people' | 'posts' }>()
const emit = defineEmits<{ applied: [] }>()
const steering = useSteering()
const query = ref('')
const pinToo = ref(false)
const refusedFor = shallowRef<Message[]>([])
const busy = ref(false)

const post = ({ post: { site, task } }: Option): string => t(postName(board.problem, { site: site.id, task: task.id }))
const subject = (option: Option): string => (of === 'people' ? labelOf(option.rescuer) : post(option))
const scenario = (option: Option): string => nameOf(option.post.site.scenario)
const rows = computed(() =>
  searched(options, query.value, (option) => [subject(option), of === 'posts' ? scenario(option) : ''])
)

const taken = ({ effect, rescuer, post }: Option): ScoredAssignment | undefined =>
  effect?.after.find((held) => held.rescuer === rescuer.id && held.site === post.site.id)

function consequences(option: Option): string {
  if (!option.effect)
    return option.obstacle ? t('steering.notAllowed', { obstacle: t(`steering.obstacle.${option.obstacle}`) }) : ''
  return (
    consequencesOf(board, option)
      .map((line) => t(line))
      .join(t('steering.then.separator')) || t('steering.then.nothing')
  )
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
    title: t(of === 'people' ? 'steering.column.person' : 'steering.column.post'),
    value: subject,
    width: of === 'people' ? 190 : 270
  },
  ...(of === 'posts' ? [{ key: 'scenario', title: t('common.scenario'), value: scenario, width: 100 }] : []),
  {
    key: 'response',
    title: t('steering.column.response'),
    value: (option) => taken(option)?.responseHours ?? null,
    text: (option) => {
      const held = taken(option)
      return held ? t('common.hours', { count: formatFixed(held.responseHours) }) : ''
    },
    numeric: true,
    width: 92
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
  const pin = pinToo.value ? [{ rescuer: rescuer.id, site: chosen.site.id, task: chosen.task.id }] : []
  const done = t('steering.done.placed', { rescuer: labelOf(rescuer), post: post(option) })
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
  <DataGrid
    class="options"
    :label="t(of === 'people' ? 'steering.tab.substitutes' : 'steering.tab.posts')"
    :rows
    :columns
  >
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
