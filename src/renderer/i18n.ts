import { ref } from 'vue'
import type { Locale } from '@shared/text/message'
import { localeOf, translator, type Translate } from '@shared/text/translate'

export const locale = ref<Locale>(localeOf(navigator.language))

/** Reactive: whatever calls it is drawn again when the language changes. */
export const t: Translate = (text, params) => translator(locale.value)(text, params)
