import { computed, ref, shallowRef, watchEffect } from 'vue'
import { preferencesSchema, type About, type Preferences } from '@shared/api/shell'
import { LANGUAGE_TAGS } from '@shared/text/format'
import { call } from '../api'
import { locale } from '../i18n'

const systemDark = matchMedia('(prefers-color-scheme: dark)')
const systemIsDark = ref(systemDark.matches)
systemDark.addEventListener('change', ({ matches }) => (systemIsDark.value = matches))

export const about = shallowRef<About>()
export const preferences = computed(() => about.value?.preferences ?? preferencesSchema.parse({}))
export const isDark = computed(() =>
  preferences.value.theme === 'system' ? systemIsDark.value : preferences.value.theme === 'dark'
)

watchEffect(
  () => {
    if (about.value) locale.value = about.value.locale
    document.documentElement.lang = LANGUAGE_TAGS[locale.value]
  },
  { flush: 'sync' }
)

export async function startPreferences(): Promise<void> {
  about.value = await call('shell.start', { systemLanguage: navigator.language })
}

export async function changePreferences(change: Partial<Preferences>): Promise<void> {
  about.value = await call('shell.setPreferences', { ...preferences.value, ...change })
}
