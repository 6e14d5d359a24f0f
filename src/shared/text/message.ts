import type { en } from '../locales/en'
import type { DottedKeys } from '../locales/translation'

export const LOCALES = ['en', 'zh'] as const
export type Locale = (typeof LOCALES)[number]

export type MessageKey = DottedKeys<typeof en>

/** A number is shown with at most two decimals; pass a string to show a value exactly. */
export type MessageParam = string | number | Message | readonly (string | Message)[]

/** `count` also chooses between the forms of a text written as "one | many". */
export type MessageParams = Readonly<Record<string, MessageParam>>

/** Text that has no language yet. It crosses processes as plain data. */
export interface Message {
  key: MessageKey
  params?: MessageParams
}

export function message(key: MessageKey, params?: MessageParams): Message {
  return params ? { key, params } : { key }
}

const LISTED = 8

/** The first few names, then how many more there are. */
export function someOf(names: readonly (string | Message)[]): (string | Message)[] {
  if (names.length <= LISTED) return [...names]
  return [...names.slice(0, LISTED), message('common.more', { count: names.length - LISTED })]
}
