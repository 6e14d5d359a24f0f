<script setup lang="ts">
import { computed } from 'vue'
import type { ImportPreview, Proposal } from '@shared/api/importing'
import { groupBy } from '@shared/records'
import type { Message } from '@shared/text/message'
import { idOrder } from '@shared/text/names'
import { t } from '../i18n'
import ProposalAnswer from './ProposalAnswer.vue'

/** More than these would make the screen slow. Those that need an answer come first. */
const MOST_SHOWN = 300

/** A word and its answer say enough for these. Any other doubt about a word is spelt out. */
const PLAIN = /\.(?:level|skill|knownSkill|status|attendance|held)$/
const isWord = ({ topic, reason }: Proposal): boolean =>
  topic === 'word' && PLAIN.test((reason.params?.cause as Message).key)

const props = defineProps<{ preview: ImportPreview }>()

const shown = computed(() => {
  const rank = ({ answer, source }: Proposal): number => (answer === undefined ? 0 : source === 'certain' ? 2 : 1)
  const all = props.preview.proposals.filter(({ topic }) => topic !== 'column')
  return all.length > MOST_SHOWN ? all.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_SHOWN) : all
})
const questions = computed(() => shown.value.filter((proposal) => !isWord(proposal)))
const columns = computed(() => {
  // Sorted by word, not by answer, so that a control stays in place when its answer is changed.
  const words = shown.value.filter(isWord).sort((a, b) => idOrder.compare(a.key, b.key))
  const headings = props.preview.columns.map(({ heading, letters }) => heading || letters)
  return [...groupBy(words, ({ heading = '' }) => heading)].sort(
    ([a], [b]) => headings.indexOf(a) - headings.indexOf(b)
  )
})
const needsAnswer = computed(() => props.preview.proposals.some(({ answer }) => answer === undefined))
</script>

<template>
  <section v-if="shown.length" class="card" aria-labelledby="import-proposals">
    <h2 id="import-proposals">{{ t('importQuestions.screen.title') }}</h2>
    <p class="small" :class="needsAnswer ? 'warning' : 'muted'">
      {{ t(`importQuestions.screen.${needsAnswer ? 'needsAnswer' : 'hint'}`) }}
    </p>
    <div v-for="[heading, words] in columns" :key="heading" class="line">
      <h3>{{ heading }}</h3>
      <div class="words">
        <div v-for="proposal in words" :key="proposal.key" class="word" :title="t(proposal.reason)">
          <span>{{ proposal.word }}</span>
          <ProposalAnswer
            :proposal="proposal"
            :aria-label="t('importQuestions.screen.meaningOf', { word: proposal.word ?? '', heading })"
          />
        </div>
      </div>
    </div>
    <label v-for="(proposal, at) in questions" :key="at" class="line question">
      <span class="sentence">{{ t(proposal.reason) }}</span>
      <ProposalAnswer :proposal="proposal" />
    </label>
  </section>
</template>

<style scoped>
section {
  flex: none;
  font-size: 13px;
}
section > p {
  margin-bottom: 4px;
}
.line {
  display: grid;
  grid-template-columns: 80px 1fr;
  gap: 8px;
  align-items: center;
  padding: 3px 0;
  border-top: 1px solid var(--line);
}
.question {
  grid-template-columns: 1fr 190px;
}
h3 {
  font-size: inherit;
  overflow-wrap: anywhere;
}
.words {
  display: flex;
  flex-wrap: wrap;
  gap: 3px 14px;
}
.word {
  display: grid;
  grid-template-columns: auto 138px;
  gap: 4px;
  align-items: center;
  overflow-wrap: anywhere;
}
.sentence {
  overflow-wrap: anywhere;
}
</style>
