// CSV has no cell types, so a spreadsheet runs `=1+1` and turns `0012` into 12. These marks keep such text as text.

const FORMULA_START = String.raw`[\s=+\-@＝＋－＠]`
const NEEDS_APOSTROPHE = new RegExp(String.raw`^(?:'*${FORMULA_START}|'+\d)`)
const HAS_APOSTROPHE = new RegExp(String.raw`^'+(?:${FORMULA_START}|\d)`)

/** Whole numbers and days that a spreadsheet shows as they are written. */
const SHOWN_AS_WRITTEN = /^(?:0|[1-9]\d{0,10}|\d{4}-\d\d-\d\d)$/
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}(?![a-z])'
const CONVERTED = new RegExp(String.raw`^(?:[\d\s.,:/()%$€£¥e+\-年月日]|${MONTH}|[ap]m)+$`, 'i')
const LONGEST_NUMBER = 40

function wouldBeConverted(text: string): boolean {
  if (text.length > LONGEST_NUMBER || SHOWN_AS_WRITTEN.test(text)) return false
  return /^(?:true|false)$/i.test(text) || (/\d/.test(text) && CONVERTED.test(text))
}

/** An apostrophe disarms a formula. Text that only looks like a number gets a tab, which a spreadsheet does not show. */
export function guardText(text: string): string {
  if (NEEDS_APOSTROPHE.test(text)) return `'${text}`
  return wouldBeConverted(text) ? `\t${text}` : text
}

/** A writer that leaves a formula bare guards nothing, so the apostrophes in its file belong to the text. */
export function isBareFormula(text: string): boolean {
  return text[0] === '=' && text[1] !== '"'
}

/** Undoes `guardText`, and the `="0012"` that other programs write to the same end. */
export function unguardText(text: string): string {
  switch (text[0]) {
    case '\t':
      return text.slice(1)
    case "'":
      return HAS_APOSTROPHE.test(text) ? text.slice(1) : text
    case '=':
      return /^="([^"]*)"$/.exec(text)?.[1] ?? text
    default:
      return text
  }
}
