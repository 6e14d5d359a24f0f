<script setup lang="ts">
import { computed } from 'vue'
import type { Preferences } from '@shared/api/shell'
import ChoiceField from '../components/ChoiceField.vue'
import FormField from '../components/FormField.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import { t } from '../i18n'
import { changePreferences, preferences } from '../shell/preferences'
import AboutFacts from './AboutFacts.vue'
import BackupsCard from './BackupsCard.vue'

type Choices<Key extends keyof Preferences> = { value: Preferences[Key]; label: string }[]

// Each language is named in itself, so that it can be found from the other.
const languages = computed((): Choices<'language'> => [
  { value: 'system', label: t('settings.system') },
  { value: 'en', label: 'English' },
  { value: 'zh', label: '简体中文' }
])
const themes = computed(() =>
  (['system', 'light', 'dark'] as const).map((value) => ({ value, label: t(`settings.${value}`) }))
)
const papers = (['A4', 'Letter'] as const).map((value) => ({ value, label: value }))
</script>

<template>
  <ScreenFrame :title="t('shell.screen.settings')">
    <div class="columns">
      <div class="stack">
        <section class="card stack">
          <h2>{{ t('settings.appearance') }}</h2>
          <div class="row fields">
            <FormField :label="t('settings.language')">
              <ChoiceField
                :model-value="preferences.language"
                :options="languages"
                @update:model-value="(language) => changePreferences({ language })"
              />
            </FormField>
            <FormField :label="t('settings.theme')">
              <ChoiceField
                :model-value="preferences.theme"
                :options="themes"
                @update:model-value="(theme) => changePreferences({ theme })"
              />
            </FormField>
            <FormField :label="t('settings.paper')">
              <ChoiceField
                :model-value="preferences.paper"
                :options="papers"
                @update:model-value="(paper) => changePreferences({ paper })"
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
