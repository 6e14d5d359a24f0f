import { expect, test } from 'vitest'
import { en } from '@shared/locales/en'
import { zh } from '@shared/locales/zh'
import { translator } from '@shared/text/translate'

function flatten(texts, prefix = ''): [string, string][] {
  return Object.entries(texts).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`)
  )
}
const english = new Map(flatten(en))
const chinese = new Map(flatten(zh))
const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort()

test('both languages have the same keys', () => {
  expect([...chinese.keys()].sort()).toEqual([...english.keys()].sort())
})

test('a translation uses the same placeholders as its original', () => {
  for (const [key, text] of english) expect(placeholders(chinese.get(key)!), key).toEqual(placeholders(text))
})

test.each([
  ['en', english],
  ['zh', chinese]
])('every %s text shows its parameters as they are', (locale, texts) => {
  for (const [key, text] of texts) {
    const params = Object.fromEntries(placeholders(text).map((name) => [name.slice(1, -1), `<b>{x} @:a | ${name}`]))
    const expected = text
      .split(' | ')
      .at(-1)!
      .replace(/\{'(.)'\}|\{(\w+)\}/g, (_, literal, name) => literal ?? params[name])
    expect(translator(locale)(key, params), key).toBe(expected)
  }
})

test('a count chooses the singular or the plural', () => {
  const t = translator('en')
  expect([0, 1, 1200].map((count) => t('common.people', { count }))).toEqual(['0 people', '1 person', '1,200 people'])
})
