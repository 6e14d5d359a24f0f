import { closeSync, fsyncSync, openSync, readSync, fstatSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { FileData } from '@shared/api/command'
import { megabytes } from '@shared/limits'
import { refusal, type Refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { atPlace } from './failures'

const CHUNK_BYTES = 1 << 20

function tooBig(file: string, limitBytes: number): Refusal {
  return refusal('input.at', { place: file, cause: message('input.fileTooBig', { limit: megabytes(limitBytes) }) })
}

function withFile<T>(path: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(path, flags)
  try {
    return use(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** Reads in chunks, because a pipe has no size to check beforehand. */
export function readUserFile(path: string, limitBytes: number): Buffer {
  return atPlace(path, () =>
    withFile(path, 'r', (descriptor) => {
      const { size } = fstatSync(descriptor)
      if (size > limitBytes) throw tooBig(path, limitBytes)
      const chunks: Buffer[] = []
      for (let total = 0; total <= limitBytes;) {
        const chunk = Buffer.allocUnsafe(Math.max(size - total, CHUNK_BYTES))
        const length = readSync(descriptor, chunk)
        if (length === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)
        chunks.push(chunk.subarray(0, length))
        total += length
      }
      throw tooBig(path, limitBytes)
    })
  )
}

export function bytesOf({ name, base64 }: FileData, limitBytes: number): Buffer {
  if (Buffer.byteLength(base64, 'base64') > limitBytes) throw tooBig(name, limitBytes)
  return Buffer.from(base64, 'base64')
}

export const PARTIAL_SUFFIX = '.partial'

/** Has `fill` write a file beside `path`, and puts it in place only once it is whole and on disk. */
export function replaceFile(path: string, fill: (partialPath: string) => void): void {
  const partial = join(dirname(path), `.${basename(path).slice(0, 40)}.${process.pid}${PARTIAL_SUFFIX}`)
  atPlace(path, () => {
    try {
      rmSync(partial, { force: true })
      fill(partial)
      withFile(partial, 'r+', fsyncSync)
      renameSync(partial, path)
    } finally {
      rmSync(partial, { force: true })
    }
  })
}

export function writeWholeFile(path: string, content: Uint8Array | string): void {
  replaceFile(path, (partial) => writeFileSync(partial, content))
}

/** Makes a user's text into a file name that is harmless on every system. */
export function fileNameFor(title: string, extension: string): string {
  const plain = title.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]+/gu, ' ').replace(/\s+/g, ' ')
  const stem =
    [...plain]
      .slice(0, 60)
      .join('')
      .replace(/^[.\s-]+|[.\s]+$/g, '') || 'Muster'
  const reservedOnWindows = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem)
  return `${reservedOnWindows ? '_' : ''}${stem}.${extension}`
}
