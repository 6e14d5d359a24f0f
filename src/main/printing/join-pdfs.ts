// Joins PDFs as Chromium writes them: one plain cross-reference table, no object streams, no encryption.

interface Part {
  /** What stands between "obj" and "endobj", by object number. A character is a byte. */
  objects: Map<number, string>
  size: number
  info: number
  pageTree: number
}

const HEADER = '%PDF-1.4\n%\xd3\xeb\xe9\xe1\n'

function numberAfter(text: string, key: string): number {
  const found = new RegExp(`${key}\\s+(\\d+)`).exec(text)
  if (!found) throw new Error(`A PDF from Chromium has no ${key}`)
  return Number(found[1])
}

function objectOf({ objects }: Pick<Part, 'objects'>, number: number): string {
  const body = objects.get(number)
  if (body === undefined) throw new Error('A PDF from Chromium lacks an object that it refers to')
  return body
}

function readPart(bytes: Uint8Array): Part {
  const text = Buffer.from(bytes).toString('latin1')
  const tableStart = numberAfter(text.slice(text.lastIndexOf('startxref')), 'startxref')
  const table = text.slice(tableStart)
  const starts = [...table.matchAll(/(\d{10}) \d{5} n/g)].map(([, offset]) => Number(offset)).sort((a, b) => a - b)
  const objects = new Map(
    starts.map((start, at) => {
      const whole = text.slice(start, starts[at + 1] ?? tableStart)
      return [parseInt(whole), whole.slice(whole.indexOf('obj') + 'obj'.length, whole.lastIndexOf('endobj'))]
    })
  )
  const pageTree = numberAfter(objectOf({ objects }, numberAfter(table, '/Root')), '/Pages')
  return { objects, pageTree, size: numberAfter(table, '/Size'), info: numberAfter(table, '/Info') }
}

/** A stream's bytes are left alone, whatever they happen to spell. */
function withShiftedReferences(body: string, shift: number): string {
  const stream = body.search(/>>\s*stream\r?\n/)
  const end = stream < 0 ? body.length : stream
  return body.slice(0, end).replace(/\b(\d+) 0 R\b/g, (_, number) => `${Number(number) + shift} 0 R`) + body.slice(end)
}

function writePdf(objects: readonly string[]): Uint8Array {
  const chunks = [Buffer.from(HEADER, 'latin1')]
  let offset = HEADER.length
  const entries = objects.map((body, at) => {
    const entry = `${String(offset).padStart(10, '0')} 00000 n \n`
    const chunk = Buffer.from(`${at + 1} 0 obj${body}endobj\n`, 'latin1')
    chunks.push(chunk)
    offset += chunk.length
    return entry
  })
  const size = objects.length + 1
  const trailer = `trailer\n<</Size ${size} /Root 1 0 R /Info 3 0 R>>\nstartxref\n${offset}\n%%EOF\n`
  return Buffer.concat([...chunks, Buffer.from(`xref\n0 ${size}\n0000000000 65535 f \n${entries.join('')}${trailer}`)])
}

/** Takes the parts of a PDF one by one. Each part's tree of pages becomes a branch of the whole's. */
export class PdfJoiner {
  /** From object 4 on. The first three are the catalogue, the root of the pages and the title. */
  private readonly objects: string[] = []
  private readonly branches: number[] = []
  private pages = 0
  private info = '\n<<>>\n'

  add(bytes: Uint8Array): void {
    const part = readPart(bytes)
    const shift = this.objects.length + 3
    if (this.branches.length === 0) this.info = objectOf(part, part.info)
    this.branches.push(part.pageTree + shift)
    this.pages += numberAfter(objectOf(part, part.pageTree), '/Count')
    for (let number = 1; number < part.size; number++) {
      const body = withShiftedReferences(part.objects.get(number) ?? '\nnull\n', shift)
      this.objects.push(number === part.pageTree ? body.replace('<<', '<</Parent 2 0 R\n') : body)
    }
  }

  whole(): Uint8Array {
    const kids = this.branches.map((number) => `${number} 0 R`).join(' ')
    const pageTree = `\n<</Type /Pages /Count ${this.pages} /Kids [${kids}]>>\n`
    return writePdf(['\n<</Type /Catalog /Pages 2 0 R>>\n', pageTree, this.info, ...this.objects])
  }
}
