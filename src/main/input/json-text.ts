import { refusal, type Refusal } from '@shared/refusal'
import { message, type Message } from '@shared/text/message'

const NEWLINE = 0x0a

/** `offset` is in bytes of UTF-8; the column that the user is told is in characters. */
export function refusalAt(bytes: Uint8Array, offset: number, cause: Message): Refusal {
  let line = 1
  let lineStart = 0
  for (let at = bytes.indexOf(NEWLINE); at !== -1 && at < offset; at = bytes.indexOf(NEWLINE, at + 1)) {
    line++
    lineStart = at + 1
  }
  const column = new TextDecoder().decode(bytes.subarray(lineStart, offset)).length + 1
  return refusal('input.at', { place: message('input.line', { line: String(line), column: String(column) }), cause })
}

export const encoded = (text: string): Uint8Array => new TextEncoder().encode(text)

/** JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away even without a mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

function refuseEncoding(bytes: Uint8Array, encoding: string): never {
  const lossy = new TextDecoder(encoding).decode(bytes)
  const before = encoded(lossy.slice(0, lossy.indexOf('\ufffd')))
  throw refusalAt(before, before.length, message('input.encoding'))
}

/** A file's bytes as UTF-8 without a byte order mark. */
export function asUtf8(bytes: Uint8Array): Uint8Array {
  const encoding = encodingOf(bytes)
  if (encoding === 'utf-8')
    return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes
  try {
    return encoded(new TextDecoder(encoding, { fatal: true }).decode(bytes))
  } catch {
    refuseEncoding(bytes, encoding)
  }
}

export function textOf(bytes: Uint8Array, start: number, end: number): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes.subarray(start, end))
  } catch {
    refuseEncoding(bytes.subarray(0, end), 'utf-8')
  }
}
