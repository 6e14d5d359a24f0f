import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'

// Statistical detectors need far more text than the two or three accented names of a small roster. So each reading
// is judged word by word, on whether people write such words, and is taken only when the other is clearly worse.

const JUDGED_WORDS = 2000
/** A run of other characters, with the ASCII letter on either side of it if there is one. */
const FOREIGN_RUN = /(?<=([A-Za-z]?))\P{ASCII}{1,200}(?=([A-Za-z]?))/gu

interface Run {
  before: string
  text: string
  after: string
}

function runsOf(text: string): Run[] {
  const runs: Run[] = []
  for (const match of text.matchAll(FOREIGN_RUN)) {
    if (runs.push({ before: match[1], text: match[0], after: match[2] }) === JUDGED_WORDS) break
  }
  return runs
}

/** GB2312, the everyday characters, is the part of GB18030 in which both bytes are high. */
function isEveryday(character: string): boolean {
  return iconv.encode(character, 'gb18030').every((byte) => byte >= 0xa1) && !/\p{Co}/u.test(character)
}

function fitsGb18030({ before, text, after }: Run): boolean {
  if (!/[\p{sc=Han}\p{Co}]/u.test(text)) return true
  const characters = [...text]
  const insideWord = /[a-z]/.test(before + after) || (before !== '' && after !== '')
  const everyday = characters.filter(isEveryday).length
  return insideWord ? everyday >= 3 : everyday >= characters.length / 2
}

function fitsWestern({ before, text, after }: Run): boolean {
  const letters = text.replace(/[\u00a0‘’‚“”„–—…•·«»€£°ºª´§©®™×¿¡½²µ]/g, '')
  if (!/^\p{L}{0,3}$/u.test(letters) || text.length > 3) return false
  const mixesCase = /[^\P{Ll}ß]\p{Lu}|\p{Lu}{2}[^\P{Ll}ß]/u.test(before + text + after)
  return text.length === 1 || letters === '' || (before + after !== '' && !mixesCase)
}

/** Two Chinese characters in GB18030 can happen to be valid UTF-8, where they read as a jumble such as "лΰ". */
function isJumble({ before, text, after }: Run): boolean {
  if (before + after !== '' || !/^[\u00a1-\u07ff]{2,}$/.test(text)) return false
  const oneScript = /^(?:\p{sc=Cyrl}+|\p{sc=Grek}+|\p{sc=Armn}+|\p{scx=Hebr}+|\p{scx=Arab}+)$/u.test(text)
  return !oneScript && Buffer.from(text).every((byte) => byte >= 0xa1)
}

/** For bytes that are valid UTF-8. */
export function mayBeChinese(bytes: Buffer): boolean {
  const runs = runsOf(bytes.toString())
  return runs.length > 0 && runs.every(isJumble)
}

function isPartlyUtf8(bytes: Buffer): boolean {
  const runs = runsOf(bytes.toString('latin1'))
  const sound = runs.filter((run) => {
    const raw = Buffer.from(run.text, 'latin1')
    return (
      isUtf8(raw) &&
      raw.length + run.before.length + run.after.length > 2 &&
      !isJumble({ ...run, text: raw.toString() })
    )
  })
  return sound.length >= runs.length / 3
}

function shareThatFits(bytes: Buffer, encoding: string, fits: (run: Run) => boolean): number {
  const text = iconv.decode(bytes, encoding)
  if (text.includes('\ufffd')) return 0
  const runs = runsOf(text)
  return runs.filter(fits).length / runs.length
}

/** For bytes that are not valid UTF-8. Undefined when neither reading is clearly right. */
export function legacyEncodingOf(bytes: Buffer): string | undefined {
  if (isPartlyUtf8(bytes)) return undefined
  const chinese = shareThatFits(bytes, 'gb18030', fitsGb18030)
  const western = shareThatFits(bytes, 'windows-1252', fitsWestern)
  if (Math.max(chinese, western) < 0.75 || Math.abs(chinese - western) < 0.4) return undefined
  return chinese > western ? 'gb18030' : 'windows-1252'
}
