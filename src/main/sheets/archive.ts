import { gunzipSync } from 'node:zlib'
import { LIMITS, megabytes } from '@shared/limits'
import { sumOf } from '@shared/records'
import { refusal } from '@shared/refusal'

// Zip libraries trust the sizes that an archive declares and skip its checksums. A workbook from outside needs both
// checked: the first against a zip bomb, the second against damage that would change a digit unnoticed.

const END_OF_DIRECTORY = Buffer.from('504b0506', 'hex')
const DIRECTORY_ENTRY = 0x02014b50
const GZIP_HEADER = Buffer.from('1f8b0800000000000003', 'hex')
const IN_ZIP64 = 0xffffffff
const [STORED, DEFLATED] = [0, 8]
const STORED_BLOCK_BYTES = 0xffff

interface Entry {
  name: string
  method: number
  checksum: number
  size: number
  packedSize: number
  offset: number
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue
    const length = extra.readUInt16LE(at + 2) >> 3
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)))
  }
  return []
}

function directoryStart(zip: Buffer): number {
  const end = zip.lastIndexOf(END_OF_DIRECTORY)
  const start = zip.readUInt32LE(end < 0 ? zip.length : end + 16)
  return start === IN_ZIP64 ? Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48)) : start
}

function entriesOf(zip: Buffer): Entry[] {
  const entries: Entry[] = []
  for (let at = directoryStart(zip); zip.readUInt32LE(at) === DIRECTORY_ENTRY;) {
    if (zip.readUInt16LE(at + 8) & 1) throw refusal('sheets.encrypted')
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28)
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30)
    const large = zip64Values(zip.subarray(nameEnd, extraEnd))
    const [size, packedSize, offset] = [24, 20, 42]
      .map((field) => zip.readUInt32LE(at + field))
      .map((value) => (value === IN_ZIP64 ? (large.shift() ?? value) : value))
    const name = zip.toString('utf8', at + 46, nameEnd)
    entries.push({
      name,
      method: zip.readUInt16LE(at + 10),
      checksum: zip.readUInt32LE(at + 16),
      size,
      packedSize,
      offset
    })
    at = extraEnd + zip.readUInt16LE(at + 32)
  }
  return entries
}

function asDeflateBlocks(stored: Buffer): Buffer[] {
  const blocks: Buffer[] = []
  for (let at = 0; at === 0 || at < stored.length; at += STORED_BLOCK_BYTES) {
    const data = stored.subarray(at, at + STORED_BLOCK_BYTES)
    const header = Buffer.from([Number(at + STORED_BLOCK_BYTES >= stored.length), 0, 0, 0, 0])
    header.writeUInt16LE(data.length, 1)
    header.writeUInt16LE(data.length ^ 0xffff, 3)
    blocks.push(header, data)
  }
  return blocks
}

/** Framed as gzip, an entry has its size and checksum verified by zlib. */
function contentOf(zip: Buffer, { method, checksum, size, packedSize, offset }: Entry): Buffer {
  if (method !== STORED && method !== DEFLATED) throw refusal('sheets.damaged')
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28)
  const packed = zip.subarray(start, start + packedSize)
  const trailer = Buffer.alloc(8)
  trailer.writeUInt32LE(checksum)
  trailer.writeUInt32LE(size, 4)
  const body = method === STORED ? asDeflateBlocks(packed) : [packed]
  try {
    return gunzipSync(Buffer.concat([GZIP_HEADER, ...body, trailer]), { maxOutputLength: size + 1 })
  } catch (error) {
    const limit = megabytes(LIMITS.unpackedBytes)
    throw error instanceof RangeError ? refusal('sheets.largerThanDeclared', { limit }) : error
  }
}

/** The parts of a zip file that `isWanted` names. A broken archive throws whatever broke. */
export function unpack(zip: Buffer, isWanted: (name: string) => boolean): Map<string, Buffer> {
  const entries = entriesOf(zip)
  if (sumOf(entries, (entry) => entry.size) > LIMITS.unpackedBytes) {
    throw refusal('sheets.unpacksTooBig', { limit: megabytes(LIMITS.unpackedBytes) })
  }
  if (sumOf(entries, (entry) => entry.packedSize) > zip.length) throw refusal('sheets.damaged')
  return new Map(entries.filter(({ name }) => isWanted(name)).map((entry) => [entry.name, contentOf(zip, entry)]))
}
