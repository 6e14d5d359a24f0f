<script setup lang="ts">
import { computed, ref } from 'vue'
import type { IncidentCase } from '@shared/api/incidents'
import type { Pasted } from '../changes/pasted-table'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import NoticeBar from '../../components/NoticeBar.vue'
import { t } from '../../i18n'
import { useEditor } from '../editor'

const { read, start = '' } = defineProps<{
  title: string
  help: string
  example: string[][]
  read: (text: string) => Pasted<IncidentCase>
  start?: string
}>()
const emit = defineEmits<{ close: [] }>()

const MOST_TOLD = 30

const editor = useEditor()
const text = ref(start)
const pasted = computed(() => (text.value.trim() ? read(text.value) : undefined))

function apply(): void {
  if (!pasted.value?.placed) return
  editor.change(pasted.value.changed)
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="title"
    :width="720"
    :action="t('common.apply')"
    :disabled="!pasted?.placed"
    @close="emit('close')"
    @submit="apply"
  >
    <p class="muted">{{ help }}</p>
    <FormField :label="t('paste.table')">
      <textarea
        v-model="text"
        class="control"
        rows="8"
        wrap="off"
        spellcheck="false"
        :placeholder="example.map((cells) => cells.join('\t')).join('\n')"
      />
    </FormField>
    <NoticeBar v-if="pasted" :tone="pasted.problems.length || !pasted.placed ? 'warning' : 'good'">
      <p>{{ t('paste.placed', { count: pasted.placed }) }}</p>
      <template v-if="pasted.problems.length">
        <p>{{ t('paste.notPlaced') }}</p>
        <ul>
          <li v-for="(problem, at) in pasted.problems.slice(0, MOST_TOLD)" :key="at">{{ t(problem) }}</li>
          <li v-if="pasted.problems.length > MOST_TOLD">
            {{ t('common.more', { count: pasted.problems.length - MOST_TOLD }) }}
          </li>
        </ul>
      </template>
    </NoticeBar>
  </FormDialog>
</template>

<style scoped>
textarea {
  tab-size: 20;
}
ul {
  margin: 0;
  padding-left: 18px;
}
</style>
