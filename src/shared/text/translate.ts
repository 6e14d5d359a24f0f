import {
  compile,
  createCoreContext,
  registerMessageCompiler,
  resolveValue,
  translate as lookUp
} from '@intlify/core-base'
import { en } from '../locales/en'
import { zh } from '../locales/zh'
import { formatNumber } from './format'
import type { Locale, Message, MessageKey, MessageParam, MessageParams } from './message'

export type Translate = (text: MessageKey | Message, params?: MessageParams) => string

registerMessageCompiler(compile)

function createTranslator(locale: Locale, messages: object): Translate {
  const context = createCoreContext({
    locale,
    messages: { [locale]: messages as never },
    messageResolver: resolveValue,
    warnHtmlMessage: false
  })

  function show(param: MessageParam): string {
    if (typeof param === 'string') return param
    if (typeof param === 'number') return formatNumber(param)
    if ('key' in param) return t(param)
    return param.map(show).join(t('common.listSeparator'))
  }

  const t: Translate = (text, params = {}) => {
    if (typeof text !== 'string') return t(text.key, text.params)
    const named = Object.fromEntries(Object.entries(params).map(([name, param]) => [name, show(param)]))
    const plural = params.count === 1 ? 1 : 2
    return String(lookUp(context, text as never, named, plural))
  }
  return t
}

const translators: Record<Locale, Translate> = { en: createTranslator('en', en), zh: createTranslator('zh', zh) }

export function translator(locale: Locale): Translate {
  return translators[locale]
}

/** Picks Muster's language for a system language tag such as "zh-Hans-CN". */
export function localeOf(languageTag: string): Locale {
  return languageTag.toLowerCase().startsWith('zh') ? 'zh' : 'en'
}
