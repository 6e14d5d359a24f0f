import { refusal } from '@shared/refusal'

// An XLS file is a small file system ([MS-CFB]) around one stream of records. The workbook parser follows a
// looped chain of sectors for ever and reads a cut stream without complaint, so the stream is taken out and checked here.

const HEADER_TABLE = { start: 76, end: 512 }
const ENTRY_BYTES = 128
const MINI_SECTOR_BYTES = 64
const MINI_STREAM_LIMIT = 4096
/** Numbers from here up mark the end of a chain or a free sector. */
const NO_SECTOR = 0xfffffffa

interface Entry {
  name: string
  start: number
  size: number
}

function numbersIn(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readUInt32LE(4 * index))
}

function sectorIn(area: Buffer, sectorBytes: number, index: number): Buffer {
  if (index * sectorBytes >= area.length) throw refusal('sheets.damaged')
  return area.subarray(index * sectorBytes, (index + 1) * sectorBytes)
}

function follow(start: number, next: (sector: number) => number | undefined): number[] {
  const chain = new Set<number>()
  for (let sector: number | undefined = start; sector === undefined || sector < NO_SECTOR; sector = next(sector)) {
    if (sector === undefined || chain.has(sector)) throw refusal('sheets.damaged')
    chain.add(sector)
  }
  return [...chain]
}

function chainReader(area: Buffer, sectorBytes: number, table: number[]): (start: number) => Buffer {
  return (start) =>
    Buffer.concat(follow(start, (sector) => table[sector]).map((sector) => sectorIn(area, sectorBytes, sector)))
}

function mainReader(file: Buffer): (start: number) => Buffer {
  const sectorBytes = file.readUInt16LE(30) === 12 ? 4096 : 512
  const area = file.subarray(sectorBytes)
  const numbersOf = (sector: number): number[] => numbersIn(sectorIn(area, sectorBytes, sector))
  const overflow = file.readUInt32LE(72) ? follow(file.readUInt32LE(68), (sector) => numbersOf(sector).at(-1)) : []
  const tableSectors = [
    ...numbersIn(file.subarray(HEADER_TABLE.start, HEADER_TABLE.end)),
    ...overflow.flatMap((sector) => numbersOf(sector).slice(0, -1))
  ]
  const needed = Math.ceil(area.length / sectorBytes / (sectorBytes / 4))
  const table = tableSectors
    .filter((sector) => sector < NO_SECTOR)
    .slice(0, needed)
    .flatMap(numbersOf)
  return chainReader(area, sectorBytes, table)
}

function entriesIn(directory: Buffer): Entry[] {
  return Array.from({ length: Math.floor(directory.length / ENTRY_BYTES) }, (_, index) => {
    const entry = directory.subarray(index * ENTRY_BYTES)
    const name = entry.toString('utf16le', 0, 64).split('\0')[0].toLowerCase()
    return { name, start: entry.readUInt32LE(116), size: entry.readUInt32LE(120) }
  })
}

/** A copy of the workbook's records. A broken file throws whatever broke. */
export function workbookStream(file: Buffer): Buffer {
  const read = mainReader(file)
  const entries = entriesIn(read(file.readUInt32LE(48)))
  const named = (name: string): Entry | undefined => entries.find((entry) => entry.name === name)
  if (named('encryptedpackage')) throw refusal('sheets.encrypted')
  const entry = named('workbook') ?? named('book')
  if (!entry) throw refusal('sheets.notASheet')
  const isSmall = entry.size < MINI_STREAM_LIMIT
  const readEntry = isSmall
    ? chainReader(read(entries[0].start), MINI_SECTOR_BYTES, numbersIn(read(file.readUInt32LE(60))))
    : read
  const stream = readEntry(entry.start).subarray(0, entry.size)
  if (stream.length < entry.size) throw refusal('sheets.damaged')
  return stream
}
