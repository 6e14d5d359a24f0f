<script setup lang="ts">
import { computed } from 'vue'
import type { ImportPreview } from '@shared/api/importing'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import ChangeList from './ChangeList.vue'
import ColumnMap from './ColumnMap.vue'
import ImportSummary from './ImportSummary.vue'
import ProposalList from './ProposalList.vue'
import ReadingOptions from './ReadingOptions.vue'
import { useImport } from './store'

const props = defineProps<{ preview: ImportPreview }>()
const importing = useImport()

/** A doubt about the whole file. The others are among the proposals. */
const question = computed(() => {
  const asked = props.preview.question
  if (!asked || asked.setting === 'values' || asked.setting === 'levelScale') return undefined
  return { ...asked, setting: asked.setting }
})
</script>

<template>
  <ReadingOptions :preview="preview" />
  <div class="review grow" :aria-busy="importing.busy">
    <ColumnMap v-if="preview.columns.length" :preview="preview" />
    <div class="stack snug grow findings">
      <NoticeBar v-if="question" tone="warning">
        <div class="stack">
          <h2>{{ t(`importing.screen.question.${question.setting}`) }}</h2>
          <p class="sentence">{{ t(question.reason) }}</p>
          <div v-if="question.choices.length" class="choices">
            <button
              v-for="{ value, label } in question.choices"
              :key="value"
              type="button"
              class="control sentence"
              @click="importing.set({ [question.setting]: value })"
            >
              {{ typeof label === 'string' ? label : t(label) }}
            </button>
          </div>
        </div>
      </NoticeBar>
      <NoticeBar v-else-if="preview.mistakes" tone="trouble">
        <div class="stack">
          <h2>{{ t('importing.screen.mistakes') }}</h2>
          <p v-for="(mistake, at) in preview.mistakes" :key="at">{{ t(mistake) }}</p>
          <p>{{ t('importing.screen.mistakesHint') }}</p>
        </div>
      </NoticeBar>
      <ImportSummary v-if="preview.changes" :preview="preview" :changes="preview.changes" />
      <ProposalList :preview="preview" />
      <ChangeList v-if="preview.changes" :preview="preview" :changes="preview.changes" />
    </div>
  </div>
</template>

<style scoped>
.review {
  display: flex;
  gap: 12px;
  min-height: 360px;
}
.findings {
  overflow-y: auto;
}
.choices {
  display: grid;
  gap: 6px;
  justify-content: start;
}
.choices button {
  min-width: 240px;
  padding: 0 12px;
  text-align: left;
  cursor: pointer;
}
.choices button:hover {
  border-color: var(--accent);
}
</style>
