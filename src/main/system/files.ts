import {
  closeSync,
  existsSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { FileData } from '@shared/api/command'
import { megabytes } from '@shared/limits'
import type { Refusal } from '@shared/refusal'
import { atPlace, errorCode, refusalAt } from './failures'

const CHUNK_BYTES = 1 << 20
const IN_USE_MILLISECONDS = 2000
const OWNER_MAY_WRITE = 0o200
/** Windows keeps these names for devices, whatever the extension. */
const WINDOWS_DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i

function tooBig(file: string, limitBytes: number): Refusal {
  return refusalAt(file, 'input.fileTooBig', { limit: megabytes(limitBytes) })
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

/** Removes a file that is no longer needed. One that a virus scanner still holds is left, since the work itself is done. */
export function discard(path: string): void {
  try {
    rmSync(path, { force: true })
  } catch {
    // A later backup clears it away.
  }
}

/** On Windows, mkdir fails for the root of a drive, although that folder is there. */
export function makeFolder(path: string): void {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) mkdirSync(path, { recursive: true })
}

/** Sees through links, and through letter case where the disk ignores it. */
export function isSameFile(one: string, other: string): boolean {
  return existsSync(one) && existsSync(other) && realpathSync.native(one) === realpathSync.native(other)
}

/** Copies a file of any size a chunk at a time. `copy` reads up to a number of bytes, and writes what it makes of them. */
export function pipeFile(
  from: string,
  to: string,
  copy: (source: { size: number; read(bytes?: number): Buffer }, write: (bytes: Uint8Array) => void) => void
): void {
  const input = atPlace(from, () => openSync(from, 'r'))
  const read = (bytes = CHUNK_BYTES): Buffer => {
    const chunk = Buffer.allocUnsafe(Math.min(bytes, CHUNK_BYTES))
    return chunk.subarray(
      0,
      atPlace(from, () => readSync(input, chunk))
    )
  }
  try {
    withFile(to, 'w', (output) => copy({ size: fstatSync(input).size, read }, (bytes) => writeFileSync(output, bytes)))
  } finally {
    closeSync(input)
  }
}

/** Windows refuses to replace a file that is open. A virus scanner lets go within a moment, but Excel does not. */
function renameOver(partial: string, path: string): void {
  for (const deadline = Date.now() + IN_USE_MILLISECONDS; ;) {
    try {
      return renameSync(partial, path)
    } catch (error) {
      if (process.platform !== 'win32' || !['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error))) throw error
      // Windows gives the same error for a folder and for a read-only file.
      const target = statSync(path, { throwIfNoEntry: false })
      if (target?.isDirectory()) throw refusalAt(path, 'store.isFolder')
      if (target && !(target.mode & OWNER_MAY_WRITE)) throw error
      if (Date.now() > deadline) throw refusalAt(path, 'store.inUse')
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50)
    }
  }
}

export function flushFile(path: string): void {
  withFile(path, 'r+', fsyncSync)
}

/** A rename outlasts a power cut, or a pulled stick, only once its folder is on disk too. */
function flushFolder(folder: string): void {
  try {
    withFile(folder, 'r', fsyncSync)
  } catch {
    // Windows and some file systems cannot flush a folder.
  }
}

/** Has `fill` write a file beside `path`, and puts it in place only once it is whole and on disk. */
export function replaceFile(path: string, fill: (partialPath: string) => void): void {
  const name = basename(path)
  // Node would make such a file, but Explorer and Excel could neither open nor delete it.
  if (process.platform === 'win32' && (WINDOWS_DEVICE.test(name) || /[<>:"|?*]|[. ]$/.test(name))) {
    throw refusalAt(path, 'store.badName')
  }
  const partial = join(dirname(path), `.${[...name].slice(0, 40).join('')}.${process.pid}${PARTIAL_SUFFIX}`)
  atPlace(path, () => {
    // SQLite would report a missing folder as a lack of permission.
    statSync(dirname(path))
    try {
      rmSync(partial, { force: true })
      fill(partial)
      flushFile(partial)
      renameOver(partial, path)
      flushFolder(dirname(path))
    } finally {
      discard(partial)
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
  return `${WINDOWS_DEVICE.test(stem) ? '_' : ''}${stem}.${extension}`
}
