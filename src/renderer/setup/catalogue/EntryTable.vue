<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { computed, watch } from 'vue'
import type { Path } from '@shared/input/mistakes'
import { LIMITS } from '@shared/limits'
import { withAdded } from '../changes/edits'
import { isUnder } from '@shared/setup/paths'
import { refusal } from '@shared/refusal'
import type { Message } from '@shared/text/message'
import { nameOf, type Named } from '@shared/text/names'
import TeachFromField from '../../components/TeachFromField.vue'
import { t } from '../../i18n'
import { focusOn, useEditor } from '../editor'
import MistakeList from '../fields/MistakeList.vue'
import NumberAt from '../fields/NumberAt.vue'
import PagePicker from '../fields/PagePicker.vue'
import { usePage } from '../fields/paging'
import TextAt from '../fields/TextAt.vue'

const { kind, columns, defaults, inUse } = defineProps<{
  kind: 'skill' | 'task' | 'base'
  /** Each column's numbers lie at `path` within an entry. */
  columns: { title: string; path: Path; placeholder?: string; digits?: number }[]
  defaults?: object
  /** Why an entry cannot be removed, if so. */
  inUse?: (entry: Named) => Message | undefined
}>()

const ROWS = 40

const editor = useEditor()
const list = `${kind}s` as const
const entries = computed((): Named[] => editor.case[list])
const top = usePage(() => entries.value.length, ROWS)

const cellLabel = (entry: Named, title: string): string => `${nameOf(entry)}: ${title}`
function placeOf([, at, ...field]: Path): string {
  const column = columns.find(({ path }) => isUnder(field, path))
  return cellLabel(entries.value[Number(at)], column?.title ?? t(`setup.${kind}.name`))
}

watch(
  () => editor.view.revealed,
  ([first, at]) => first === list && (top.value = Number(at)),
  { immediate: true }
)

async function add(): Promise<void> {
  const name = t(`setup.${kind}.numbered`, { number: entries.value.length + 1 })
  editor.change(withAdded(editor.case, [list], { id: editor.ids()(`own-${kind}-`), name, ...defaults }))
  top.value = entries.value.length - 1
  await focusOn(`.${list} tbody tr:last-child input`)
}

async function remove(at: number): Promise<void> {
  const reason = inUse?.(entries.value[at])
  if (reason) throw refusal(reason.key, reason.params)
  await editor.remove(kind, [list, at])
}
</script>

<template>
  <section class="card stack" :class="list" :aria-label="t(`setup.${kind}.title`)">
    <div class="row">
      <div class="grow">
        <h2>{{ t(`setup.${kind}.title`) }}</h2>
        <p class="small muted">{{ t(`setup.${kind}.hint`) }}</p>
      </div>
      <PagePicker v-model="top" :label="t(`setup.${kind}.title`)" :count="entries.length" :size="ROWS" />
      <slot />
      <NButton size="small" :disabled="editor.readOnly || entries.length >= LIMITS[list]" @click="add">{{
        t(`setup.${kind}.add`)
      }}</NButton>
    </div>
    <div v-if="entries.length" class="sheet" :tabindex="editor.readOnly ? 0 : undefined">
      <table class="cells">
        <thead>
          <tr>
            <th>{{ t(`setup.${kind}.name`) }}</th>
            <th v-for="({ title }, column) in columns" :key="column">{{ title }}</th>
            <th v-if="kind === 'skill'">{{ t('setup.skill.teachFrom') }}</th>
            <th>
              <span class="unseen">{{ t('common.remove') }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(entry, row) in entries.slice(top, top + ROWS)" :key="entry.id">
            <td class="name">
              <TextAt
                kind="bare"
                :path="[list, top + row, 'name']"
                :label="`${t(`setup.${kind}.name`)} ${top + row + 1}`"
              />
            </td>
            <td v-for="{ title, path, placeholder, digits } in columns" :key="String(path)" class="figure">
              <NumberAt bare :path="[list, top + row, ...path]" :label="cellLabel(entry, title)" :placeholder :digits />
            </td>
            <td v-if="kind === 'skill'">
              <TeachFromField
                :model-value="editor.case.skills[top + row].teachFrom ?? 0"
                :aria-label="cellLabel(entry, t('setup.skill.teachFrom'))"
                :disabled="editor.readOnly"
                @update:model-value="editor.set([list, top + row, 'teachFrom'], $event)"
              />
            </td>
            <td>
              <NButton
                size="small"
                quaternary
                :disabled="editor.readOnly"
                :aria-label="cellLabel(entry, t('common.remove'))"
                :title="t('common.remove')"
                @click="remove(top + row)"
                ><Trash2 :size="16"
              /></NButton>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <MistakeList :mistakes="editor.mistakesUnder([list])" :place-of="placeOf" />
  </section>
</template>

<style scoped>
section {
  gap: 6px;
}
.sheet {
  position: relative;
  overflow-x: auto;
}
.name {
  width: 280px;
}
.figure {
  width: 150px;
}
</style>
