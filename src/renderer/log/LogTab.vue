<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, ref, shallowRef } from 'vue'
import { SHEET_FORMATS, type SheetFormat } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import { LOG_KINDS, logLines, type LogKind, type LogLine } from '@shared/log/entry'
import { formatStamp } from '@shared/orders/stamp'
import { searched } from '@shared/text/search'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import SearchField from '../components/SearchField.vue'
import { announceSaved } from '../files'
import { locale, t } from '../i18n'
import { useLog } from './store'

// The slot holds any buttons that go beside the exports.
const PAGE = 100
const COLUMNS = ['number', 'at', 'officer', 'kind', 'text'] as const

defineProps<{ readOnly: boolean }>()
const log = useLog()
const note = ref('')
const query = ref('')
const kind = ref<LogKind | null>(null)
const shown = ref(PAGE)
const correcting = shallowRef<LogLine>()
const correction = ref('')
onMounted(log.load)

const kinds = computed(() => [
  { value: null, label: t('log.allKinds') },
  ...LOG_KINDS.map((value) => ({ value, label: t(`log.kind.${value}`) }))
])
const newestFirst = computed(() => logLines(log.entries, t).reverse())
const lines = computed(() => {
  const ofKind = newestFirst.value.filter((line) => line.kind === (kind.value ?? line.kind))
  return searched(ofKind, query.value, ({ text, officer }) => [text, officer])
})

/** The field is emptied at once, so that a second Enter finds nothing to write and the next note can be begun. */
async function add(): Promise<void> {
  const text = note.value
  if (!text.trim()) return
  note.value = ''
  try {
    await log.note(text)
  } catch (error) {
    note.value ||= text
    throw error
  }
}

async function correct({ number }: LogLine): Promise<void> {
  if (!correction.value.trim()) return
  await log.note(correction.value, number)
  correcting.value = undefined
  correction.value = ''
}

async function save(format: SheetFormat): Promise<void> {
  announceSaved(await call('log.export', { ...log.incident(), format }))
}
</script>

<template>
  <form v-if="!readOnly" class="row" novalidate @submit.prevent="add">
    <input
      v-model="note"
      class="control grow"
      :maxlength="LIMITS.textLength"
      :aria-label="t('log.note')"
      :placeholder="t('log.notePlaceholder')"
    />
    <NButton type="primary" attr-type="submit" :disabled="!note.trim()">{{ t('log.add') }}</NButton>
  </form>
  <div class="row">
    <SearchField v-model="query" :label="t('log.search')" />
    <ChoiceField v-model="kind" :options="kinds" :aria-label="t('common.show')" />
    <span class="grow" />
    <slot />
    <NButton v-for="format in SHEET_FORMATS" :key="format" @click="save(format)">{{
      t(`log.export.${format}`)
    }}</NButton>
  </div>
  <div class="card scrolling grow" role="group" tabindex="0" :aria-label="t('log.title')">
    <table class="table">
      <thead>
        <tr>
          <th v-for="column in COLUMNS" :key="column">{{ t(`log.column.${column}`) }}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="line in lines.slice(0, shown)" :key="line.number">
          <td class="muted">{{ line.number }}</td>
          <td>{{ formatStamp(line.at, locale, 'short') }}</td>
          <td class="ellipsis officer" :title="line.officer">{{ line.officer || '–' }}</td>
          <td>{{ t(`log.kind.${line.kind}`) }}</td>
          <td class="text">{{ line.text }}</td>
          <td>
            <button
              v-if="!readOnly"
              type="button"
              class="link"
              :aria-label="t('log.correctNamed', { number: String(line.number) })"
              @click="correcting = line"
            >
              {{ t('log.correct') }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="!lines.length" class="muted foot">{{ t('common.nothingFound') }}</p>
    <p v-else-if="lines.length > shown" class="foot">
      <NButton @click="shown += PAGE">{{ t('log.earlier') }}</NButton>
    </p>
  </div>
  <FormDialog
    v-if="correcting"
    :title="t('log.correctNamed', { number: String(correcting.number) })"
    :action="t('log.add')"
    :disabled="!correction.trim()"
    :width="560"
    @close="correcting = undefined"
    @submit="correct(correcting)"
  >
    <p class="muted">{{ correcting.text }}</p>
    <FormField :label="t('log.correctionLabel')" :hint="t('log.correctHint')">
      <input v-model="correction" class="control" :maxlength="LIMITS.textLength" />
    </FormField>
  </FormDialog>
</template>

<style scoped>
th,
td {
  vertical-align: top;
  white-space: nowrap;
}
.officer {
  max-width: 170px;
}
.text {
  width: 100%;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
.foot {
  padding: 16px;
  text-align: center;
}
</style>
