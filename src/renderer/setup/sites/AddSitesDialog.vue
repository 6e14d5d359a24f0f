<script setup lang="ts">
import { computed, reactive, watch } from 'vue'
import { LIMITS } from '@shared/limits'
import { withSiteRows, type SiteRow } from '../changes/add-sites'
import { SEVERITIES, USUAL_SEVERITY } from '../changes/severity'
import { nameOf } from '@shared/text/names'
import ChoiceField from '../../components/ChoiceField.vue'
import FormDialog from '../../components/FormDialog.vue'
import NumberField from '../../components/NumberField.vue'
import { t } from '../../i18n'
import { useEditor } from '../editor'

interface TypedRow extends Pick<SiteRow, 'name' | 'severity'> {
  /** One for each task. */
  posts: (number | null)[]
  hours: number | null
}

const emit = defineEmits<{ close: [] }>()

const editor = useEditor()
const { tasks, scenarios } = editor.case
const at = editor.scenarioAt
const room = LIMITS.sitesPerScenario - scenarios[at].sites.length
const severities = SEVERITIES.map((value) => ({ value, label: t(`setup.severity.level${value}`) }))

const blankRow = (): TypedRow => ({ name: '', severity: USUAL_SEVERITY, posts: tasks.map(() => null), hours: null })
const rows = reactive([blankRow()])
const isBlank = ({ name, posts, hours }: TypedRow): boolean =>
  name.trim() === '' && hours === null && posts.every((count) => count === null)
watch(rows, () => {
  if (rows.length < room && !isBlank(rows[rows.length - 1])) rows.push(blankRow())
})

const wrongPosts = (count: number | null): boolean =>
  count !== null && !(Number.isInteger(count) && count >= 0 && count <= LIMITS.demand)
const wrongHours = (hours: number | null): boolean => hours !== null && !(hours >= 0 && hours <= LIMITS.magnitude)
const typed = computed(() => rows.filter((row) => !isBlank(row)))
const mistake = computed(() => {
  if (typed.value.some(({ name }) => name.trim() === '')) return t('setup.several.needsName')
  if (typed.value.some(({ posts }) => posts.some(wrongPosts)))
    return t('setup.several.wrongPosts', { most: LIMITS.demand })
  return typed.value.some(({ hours }) => wrongHours(hours)) ? t('setup.several.wrongHours') : undefined
})

const cellLabel = (title: string, row: number): string => t('setup.several.cell', { title, row: row + 1 })

function add(): void {
  if (mistake.value || !typed.value.length) return
  const sites = typed.value.map(({ name, severity, posts, hours }) => ({
    name: name.trim(),
    severity,
    demand: Object.fromEntries(tasks.flatMap(({ id }, n) => (posts[n] ? [[id, posts[n]]] : []))),
    hours: hours ?? undefined
  }))
  editor.change(withSiteRows(editor.case, at, sites, editor.ids()))
  editor.view.site = scenarios[at].sites.length
  emit('close')
}

/** Enter moves down a column, as in a spreadsheet. In the empty last row it adds the sites. */
function down(event: KeyboardEvent): void {
  const cell = (event.target as HTMLElement).closest('td')
  const below = cell?.parentElement?.nextElementSibling?.children[cell.cellIndex]?.querySelector('input')
  if (!below || event.isComposing) return
  event.preventDefault()
  below.focus()
}
</script>

<template>
  <FormDialog
    :title="t('setup.several.title')"
    :width="Math.max(760, 520 + 96 * tasks.length)"
    :action="typed.length ? t('setup.several.add', { count: typed.length }) : t('common.add')"
    :disabled="Boolean(mistake) || !typed.length"
    @close="emit('close')"
    @submit="add"
  >
    <p class="muted">{{ t('setup.several.text') }}</p>
    <table class="cells" @keydown.enter="down">
      <thead>
        <tr>
          <th class="name">{{ t('setup.site.name') }}</th>
          <th>{{ t('setup.site.severity') }}</th>
          <th v-for="task in tasks" :key="task.id">{{ nameOf(task) }}</th>
          <th>{{ t('setup.several.hours') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, n) in rows" :key="n">
          <td>
            <input
              v-model="row.name"
              class="control"
              :maxlength="LIMITS.textLength"
              :aria-label="cellLabel(t('setup.site.name'), n)"
            />
          </td>
          <td>
            <ChoiceField
              v-model="row.severity"
              :options="severities"
              :aria-label="cellLabel(t('setup.site.severity'), n)"
            />
          </td>
          <td v-for="(task, column) in tasks" :key="task.id">
            <NumberField
              v-model="row.posts[column]"
              placeholder="0"
              :aria-label="cellLabel(nameOf(task), n)"
              :aria-invalid="wrongPosts(row.posts[column])"
            />
          </td>
          <td>
            <NumberField
              v-model="row.hours"
              unit="hours"
              placeholder="–"
              :aria-label="cellLabel(t('setup.several.hours'), n)"
              :aria-invalid="wrongHours(row.hours)"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="mistake" class="small trouble" role="alert">{{ mistake }}</p>
  </FormDialog>
</template>

<style scoped>
input {
  width: 100%;
  min-width: 56px;
}
td > select {
  width: 150px;
  max-width: none;
}
.name {
  min-width: 200px;
}
</style>
