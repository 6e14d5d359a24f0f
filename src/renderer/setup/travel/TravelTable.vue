<script setup lang="ts">
import { computed, watch } from 'vue'
import type { Path } from '@shared/input/mistakes'
import { byId, own } from '@shared/records'
import type { Corner } from '../changes/paste-travel'
import { withMoves, type Place } from '../changes/travel'
import { nameOf } from '@shared/text/names'
import NumberField from '../../components/NumberField.vue'
import { t } from '../../i18n'
import { focusOn, useEditor } from '../editor'
import MistakeList from '../fields/MistakeList.vue'
import PagePicker from '../fields/PagePicker.vue'
import { usePage } from '../fields/paging'

const { origins, sites } = defineProps<{ origins: Place[]; sites: Place[] }>()
const emit = defineEmits<{ pasteAt: [text: string, corner: Corner] }>()

const ROWS = 40
const COLUMNS = 12

const editor = useEditor()
const at = editor.scenarioAt
const top = usePage(() => origins.length, ROWS)
const left = usePage(() => sites.length, COLUMNS)
const rows = computed(() => origins.slice(top.value, top.value + ROWS))
const columns = computed(() => sites.slice(left.value, left.value + COLUMNS))
const table = computed(() => editor.case.scenarios[at].travelHours)
const reached = computed(() => new Set(Object.values(table.value).flatMap(Object.keys)))

const pathOf = (origin: Place, site: Place): Path => ['scenarios', at, 'travelHours', origin.id, site.id]
const hoursOf = (origin: Place, site: Place): number | undefined => own(own(table.value, origin.id), site.id)
const labelOf = (origin: Place, site: Place): string =>
  t('setup.travel.cell', { origin: nameOf(origin), site: nameOf(site) })

function placeOf([, , , originId, siteId]: Path): string {
  const [origin, site] = [byId(origins).get(String(originId)), byId(sites).get(String(siteId))]
  return origin && site ? labelOf(origin, site) : String(originId)
}

function write(origin: Place, site: Place, hours?: number | null): void {
  const move = { origin: origin.id, site: site.id, hours: hours ?? undefined }
  editor.change(withMoves(editor.case, at, [move]), pathOf(origin, site))
}

watch(
  () => editor.view.revealed,
  ([, scenario, part, origin, site]) => {
    if (part !== 'travelHours' || scenario !== at) return
    top.value = origins.findIndex(({ id }) => id === origin)
    left.value = sites.findIndex(({ id }) => id === site)
  },
  { immediate: true }
)

function cornerOf({ target }: Event): Corner | undefined {
  const [origin, site] = (target as HTMLElement).dataset.cell?.split('-').map(Number) ?? []
  return origin === undefined ? undefined : { origin, site }
}

function onPaste(event: ClipboardEvent): void {
  const [text, corner] = [event.clipboardData?.getData('text/plain') ?? '', cornerOf(event)]
  if (!corner || !/[\t\n]/.test(text.trim())) return
  event.preventDefault()
  emit('pasteAt', text, corner)
}

async function step(event: KeyboardEvent, by: number): Promise<void> {
  const corner = cornerOf(event)
  if (!corner || !origins[corner.origin + by]) return
  event.preventDefault()
  top.value = corner.origin + by
  await focusOn(`[data-cell="${corner.origin + by}-${corner.site}"]`)
}
</script>

<template>
  <div class="row">
    <p class="grow muted">{{ t('setup.travel.hint') }}</p>
    <PagePicker v-model="top" :label="t('setup.travel.origins')" :count="origins.length" :size="ROWS" />
    <PagePicker v-model="left" :label="t('setup.tab.sites')" :count="sites.length" :size="COLUMNS" />
  </div>
  <div class="card grow sheet" tabindex="0" role="group" :aria-label="t('setup.tab.travel')">
    <table
      class="cells"
      @paste="onPaste"
      @keydown.down="step($event, 1)"
      @keydown.enter="step($event, 1)"
      @keydown.up="step($event, -1)"
    >
      <thead>
        <tr>
          <th>{{ t('setup.travel.corner') }}</th>
          <th v-for="site in columns" :key="site.id" scope="col" :title="nameOf(site)">
            <span class="name">{{ nameOf(site) }}</span>
            <span v-if="!reached.has(site.id)" class="warning">{{ t('setup.travel.noRoute') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(origin, row) in rows" :key="origin.id">
          <th scope="row" class="ellipsis" :title="nameOf(origin)">
            <span v-if="top + row >= editor.case.bases.length" class="badge">{{ t('setup.travel.redispatch') }}</span>
            {{ nameOf(origin) }}
          </th>
          <td v-for="(site, column) in columns" :key="site.id">
            <NumberField
              unit="hours"
              :model-value="hoursOf(origin, site)"
              :aria-label="labelOf(origin, site)"
              :aria-invalid="editor.mistakeAt(pathOf(origin, site)) ? true : undefined"
              :data-cell="`${top + row}-${left + column}`"
              :disabled="editor.readOnly"
              placeholder="–"
              @update:model-value="write(origin, site, $event)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <MistakeList :mistakes="editor.mistakesUnder(['scenarios', at, 'travelHours'])" :place-of="placeOf" />
</template>

<style scoped>
.sheet {
  position: relative;
  min-height: 200px;
  padding: 0 8px 8px;
  overflow: auto;
  scroll-padding-top: 64px;
}
thead th {
  position: sticky;
  top: 0;
  padding-top: 8px;
  background: var(--surface);
}
thead th:first-child {
  padding-right: 16px;
}
.name {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
tbody th {
  max-width: 260px;
  padding-right: 12px;
}
td {
  width: 120px;
}
input {
  width: 100%;
  min-width: 52px;
  height: 28px;
  text-align: right;
}
</style>
