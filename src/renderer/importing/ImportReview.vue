<script setup lang="ts">
import type { ImportPreview } from '@shared/api/importing'
import NoticeBar from '../components/NoticeBar.vue'
import { t } from '../i18n'
import ChangeList from './ChangeList.vue'
import ColumnMap from './ColumnMap.vue'
import ReadingOptions from './ReadingOptions.vue'
import { useImport } from './store'

defineProps<{ preview: ImportPreview }>()
const importing = useImport()
</script>

<template>
  <ReadingOptions :preview="preview" />
  <div class="review grow" :aria-busy="importing.busy">
    <ColumnMap v-if="preview.columns.length" :preview="preview" />
    <div class="stack grow">
      <NoticeBar v-if="preview.question" tone="warning">
        <div class="stack">
          <h2>{{ t(`importing.screen.question.${preview.question.setting}`) }}</h2>
          <p class="sentence">{{ t(preview.question.reason) }}</p>
          <div v-if="preview.question.choices.length" class="choices">
            <button
              v-for="{ value, label } in preview.question.choices"
              :key="value"
              type="button"
              class="control"
              @click="importing.set({ [preview.question.setting]: value })"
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
      <ChangeList v-else-if="preview.changes" :preview="preview" :changes="preview.changes" />
    </div>
  </div>
</template>

<style scoped>
.review {
  display: flex;
  gap: 12px;
  min-height: 360px;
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
.choices button::first-letter,
.sentence::first-letter {
  text-transform: uppercase;
}
</style>
