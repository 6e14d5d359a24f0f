<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { message } from '@shared/text/message'
import { responseDays } from '@shared/setup/edits'
import { formatMoment } from '@shared/text/dates'
import { locale, t } from '../../i18n'
import { useEditor } from '../editor'
import TextAt from '../fields/TextAt.vue'

const { at } = defineProps<{ at: number }>()

const editor = useEditor()
const hint = computed(() => {
  const { schedule, scenarios } = editor.case
  if (scenarios[at].start) return schedule.timeZone
  if (at > 0)
    return t('editor.scenario.follows', { days: message('common.days', { count: responseDays(editor.case) }) })
  if (editor.mistakeAt(['schedule', 'start'])) return undefined
  return t('editor.scenario.withIncident', { start: formatMoment(`${schedule.start}Z`, locale.value, 'short', 'utc') })
})
</script>

<template>
  <TextAt class="scenario-name" :path="['scenarios', at, 'name']" :label="t('editor.scenario.name')" />
  <TextAt kind="time" :path="['scenarios', at, 'start']" :label="t('editor.scenario.start')" :hint="hint" />
  <div v-if="editor.case.scenarios.length > 1">
    <NButton size="small" :disabled="editor.readOnly" @click="editor.remove('scenario', ['scenarios', at])">{{
      t('editor.scenario.remove')
    }}</NButton>
  </div>
</template>
