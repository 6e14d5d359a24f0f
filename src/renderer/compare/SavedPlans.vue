<script setup lang="ts">
import { Pencil, Trash2 } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { computed, reactive, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import type { PlanSummary } from '@shared/api/plans'
import { formatNumber, formatPercent } from '@shared/text/format'
import { call } from '../api'
import NoticeBar from '../components/NoticeBar.vue'
import RenameDialog from '../components/RenameDialog.vue'
import { t } from '../i18n'
import { priorityOf } from '../plan/presets'
import { usePlans } from '../plan/store'
import { confirmDelete, notify } from '../shell/feedback'
import { fitnessObstacle, measureRows } from './measures'

const SHOWN_AT_FIRST = 5

defineProps<{ readOnly: boolean }>()
const router = useRouter()
const plans = usePlans()
const renaming = shallowRef<PlanSummary>()

/** What the user has ticked or unticked; of the other plans, the newest are shown. */
const ticked = reactive(new Map<number, boolean>())
const shown = computed(() => plans.summaries.filter(({ id }, at) => ticked.get(id) ?? at < SHOWN_AT_FIRST))
const obstacle = computed(() => fitnessObstacle(shown.value))

const share = (minimum?: number): string => (minimum ? formatPercent(minimum, 2) : t('common.none'))

const rows = computed(() => {
  const plain = (
    label: string,
    textOf: (settings: PlanSummary['settings']) => string
  ): { label: string; cells: { text: string; best: boolean }[] } => ({
    label,
    cells: shown.value.map(({ settings }) => ({ text: textOf(settings), best: false }))
  })
  return [
    ...measureRows(shown.value).map(({ label, cells }) => ({ label: t(label), cells })),
    plain(t('plan.settings.priority'), ({ weights }) =>
      priorityOf(weights) === 'own'
        ? t('compare.variation.weights', weights)
        : t(`plan.settings.preset.${priorityOf(weights)}`)
    ),
    plain(t('plan.settings.budget'), ({ budget }) => (budget === null ? t('common.noLimit') : formatNumber(budget))),
    plain(t('plan.settings.perTask'), ({ minimumPerTask }) => share(minimumPerTask)),
    plain(t('plan.settings.minimum'), ({ minimumCoverage }) => share(minimumCoverage))
  ]
})

async function open({ id }: PlanSummary): Promise<void> {
  await plans.refresh(id)
  await router.push({ name: 'plan' })
}

async function rename({ id }: PlanSummary, name: string): Promise<void> {
  await call('plans.rename', { planId: id, name })
  await plans.refresh()
  renaming.value = undefined
}

async function remove({ id, name }: PlanSummary): Promise<void> {
  const text = t('compare.saved.deleteText', { name })
  if (!(await confirmDelete(t('compare.saved.deleteTitle'), text))) return
  await call('plans.delete', { planId: id })
  await plans.refresh()
  notify(t('compare.saved.deleted', { name }))
}
</script>

<template>
  <details v-if="plans.summaries.length > 2 || shown.length < plans.summaries.length">
    <summary>{{ t('compare.saved.choose', { shown: shown.length, count: plans.summaries.length }) }}</summary>
    <div class="row ticks">
      <label v-for="plan in plans.summaries" :key="plan.id" class="choice">
        <input type="checkbox" :checked="shown.includes(plan)" @change="ticked.set(plan.id, !shown.includes(plan))" />
        <span class="ellipsis name">{{ plan.name }}</span>
      </label>
    </div>
  </details>
  <NoticeBar v-if="obstacle">{{ t(`compare.saved.${obstacle}`) }}</NoticeBar>
  <div
    class="card tabular"
    tabindex="0"
    role="group"
    :aria-label="t('compare.tabs.saved')"
    :style="{ maxWidth: `${280 + 260 * shown.length}px` }"
  >
    <table class="table">
      <thead>
        <tr>
          <th scope="col">{{ t('compare.saved.measure') }}</th>
          <th v-for="plan in shown" :key="plan.id" scope="col" class="number">
            <div class="title">
              <button
                type="button"
                class="link ellipsis name"
                :title="t('compare.saved.open', { name: plan.name })"
                @click="open(plan)"
              >
                {{ plan.name }}
              </button>
              <template v-if="!readOnly">
                <NButton
                  quaternary
                  size="tiny"
                  :aria-label="t('compare.saved.rename', { name: plan.name })"
                  :title="t('common.rename')"
                  @click="renaming = plan"
                  ><Pencil :size="14"
                /></NButton>
                <NButton
                  quaternary
                  size="tiny"
                  :aria-label="t('compare.saved.delete', { name: plan.name })"
                  :title="t('common.delete')"
                  @click="remove(plan)"
                  ><Trash2 :size="14"
                /></NButton>
              </template>
            </div>
            {{ t(`common.algorithm.${plan.algorithm}`) }}
            <span v-if="plan.outOfDate && !readOnly" class="badge warning">{{ t('compare.saved.outOfDate') }}</span>
            <div v-if="!['finished', 'edited'].includes(plan.ending)">{{ t(`plan.ending.${plan.ending}`) }}</div>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ label, cells } in rows" :key="label">
          <th scope="row">{{ label }}</th>
          <td v-for="({ text, best }, at) in cells" :key="at" class="number" :class="{ good: best }">
            <span v-if="best" role="img" :aria-label="t('compare.saved.best')">★ </span>{{ text }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="small muted">{{ t('compare.saved.legend') }}</p>
  <RenameDialog
    v-if="renaming"
    :title="t('compare.saved.renameTitle')"
    :label="t('compare.saved.name')"
    :name="renaming.name"
    @close="renaming = undefined"
    @rename="rename(renaming, $event)"
  />
</template>

<style scoped>
.ticks {
  gap: 6px 16px;
  margin-top: 6px;
}
.table th,
.table td {
  padding-block: 5px;
  white-space: nowrap;
}
.table thead th {
  vertical-align: top;
}
.title {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 2px;
  font-size: 14px;
}
.name {
  max-width: 180px;
}
td.good {
  font-weight: 650;
}
</style>
