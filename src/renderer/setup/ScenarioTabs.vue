<script setup lang="ts">
import { computed } from 'vue'
import { nameOf } from '@shared/text/names'
import TabBar from '../components/TabBar.vue'
import { t } from '../i18n'
import { useEditor } from './editor'

const { part } = defineProps<{ part: 'sites' | 'travelHours' }>()

const editor = useEditor()
const all = computed(() =>
  editor.case.scenarios.map((scenario, at) => ({
    key: String(at),
    label: nameOf(scenario) + (editor.mistakesUnder(['scenarios', at, part]).length ? ' ⚠' : '')
  }))
)
const ended = computed(() => all.value.slice(0, editor.tuckedAway))
const tabs = computed(() => all.value.filter((_, at) => at >= editor.tuckedAway || at === editor.scenarioAt))
const active = computed({
  get: () => String(editor.scenarioAt),
  set: (key) => Object.assign(editor.view, { scenario: Number(key), site: 0 })
})
</script>

<template>
  <div v-if="tabs.length" class="row">
    <select
      v-if="ended.length"
      class="control ended"
      :aria-label="t('setup.scenario.ended', { count: ended.length })"
      :value="editor.scenarioAt < ended.length ? active : ''"
      @change="active = ($event.target as HTMLSelectElement).value"
    >
      <option value="" disabled>{{ t('setup.scenario.ended', { count: ended.length }) }}</option>
      <option v-for="{ key, label } in ended" :key="key" :value="key">{{ label }}</option>
    </select>
    <TabBar v-model="active" class="scenarios" :label="t('setup.scenario.all')" :tabs="tabs" />
  </div>
</template>

<style scoped>
select.ended {
  width: auto;
  max-width: 240px;
}
.scenarios.scenarios {
  border: 0;
}
.scenarios :deep(button) {
  max-width: 240px;
  margin: 0;
  padding: 4px 14px;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 16px;
  background: var(--surface);
  text-overflow: ellipsis;
  white-space: nowrap;
}
.scenarios :deep(button[aria-selected='true']) {
  border-color: var(--accent);
  background: var(--accent-tint);
}
</style>
