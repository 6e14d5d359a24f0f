<script setup lang="ts">
import { computed } from 'vue'
import { paperSchema } from '@shared/api/printing'
import type { Preferences } from '@shared/api/shell'
import ChoiceField from '../components/ChoiceField.vue'
import FormField from '../components/FormField.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import { t } from '../i18n'
import { changePreferences, preferences } from '../shell/preferences'
import AboutFacts from './AboutFacts.vue'
import BackupsCard from './BackupsCard.vue'

const choices = computed((): Record<keyof Preferences, { value: string; label: string }[]> => ({
  // Each language is named in itself, so that it can be found from the other.
  language: [
    { value: 'system', label: t('settings.system') },
    { value: 'en', label: 'English' },
    { value: 'zh', label: '简体中文' }
  ],
  theme: (['system', 'light', 'dark'] as const).map((value) => ({ value, label: t(`settings.${value}`) })),
  paper: paperSchema.options.map((value) => ({ value, label: value }))
}))
</script>

<template>
  <ScreenFrame :title="t('shell.screen.settings')">
    <div class="columns">
      <div class="stack">
        <section class="card stack">
          <h2>{{ t('settings.appearance') }}</h2>
          <div class="row fields">
            <FormField v-for="(options, name) in choices" :key="name" :label="t(`settings.${name}`)">
              <ChoiceField
                :model-value="preferences[name]"
                :options
                @update:model-value="changePreferences({ [name]: $event })"
              />
            </FormField>
          </div>
        </section>
        <section class="card stack">
          <h2>{{ t('settings.about') }}</h2>
          <AboutFacts />
        </section>
      </div>
      <BackupsCard />
    </div>
  </ScreenFrame>
</template>
