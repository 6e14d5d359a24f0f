<script setup lang="ts">
import { NButton } from 'naive-ui'
import { shallowRef } from 'vue'
import type { Events } from '@shared/api'
import { on } from '../api'
import AppDialog from '../components/AppDialog.vue'
import { t } from '../i18n'
import { failure, notice, question } from './feedback'

const progress = shallowRef<Events['shell.progress']>(null)
on('shell.progress', (latest) => (progress.value = latest))
</script>

<template>
  <AppDialog v-if="question" :title="question.title" @close="question.answer(false)">
    <p>{{ question.text }}</p>
    <template #actions>
      <NButton @click="question.answer(false)">{{ t('common.cancel') }}</NButton>
      <NButton :type="question.danger ? 'error' : 'primary'" @click="question.answer(true)">{{
        question.action
      }}</NButton>
    </template>
  </AppDialog>
  <AppDialog v-if="failure" :title="t('shell.refused')" :width="600" @close="failure = undefined">
    <div role="alert" class="stack">
      <p v-for="(reason, at) in failure" :key="at">{{ t(reason) }}</p>
    </div>
    <template #actions>
      <NButton type="primary" @click="failure = undefined">{{ t('common.close') }}</NButton>
    </template>
  </AppDialog>
  <div class="toasts" role="status">
    <label v-if="progress" class="toast row"
      >{{ t(progress.doing) }}<progress :value="progress.total > 1 ? progress.done : undefined" :max="progress.total"
    /></label>
    <p v-if="notice" class="toast">{{ notice }}</p>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  bottom: 20px;
  left: 50%;
  z-index: 5000;
  display: grid;
  gap: 8px;
  transform: translateX(-50%);
  pointer-events: none;
}
.toast {
  padding: 8px 16px;
  border-radius: 8px;
  background: var(--text);
  color: var(--surface);
}
</style>
