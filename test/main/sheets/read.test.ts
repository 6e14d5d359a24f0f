import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { CFB } from '@e965/xlsx'
import * as fc from 'fast-check'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { workbookStream } from '@main/sheets/compound-file'
import { readBook } from '@main/sheets/read'
import { rawText } from '@main/sheets/sheet'
import { writeCsv, writeXlsx } from '@main/sheets/write'
import { outsideFile } from '../../support/cases'
import { workbook } from '../../support/messy-workbook'

async function cellsOf(content: string | Uint8Array, encoding?: string) {
  const { sheets } = await readBook(Buffer.from(content), { encoding })
  return sheets[0].rows.map(({ cells }) => Array.from(cells, rawText))
}

const SMALL = workbook([
  {
    name: 'People',
    rows: [
      ['ID', 'Name'],
      [7, 'Ada']
    ]
  }
])

function withSheetXml(edit: (xml: string) => string) {
  const parts = unzipSync(SMALL)
  const path = 'xl/worksheets/sheet1.xml'
  return Buffer.from(zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) }, { level: 1 }))
}

const SPECTRUM = outsideFile('public/csv-spectrum')

test.skipIf(!existsSync(SPECTRUM))('every file of csv-spectrum gives its published rows', async () => {
  const names = readdirSync(`${SPECTRUM}/csvs`)
  expect(names).toHaveLength(11)
  for (const name of names) {
    const [header, ...rows] = await cellsOf(readFileSync(`${SPECTRUM}/csvs/${name}`))
    const expected = JSON.parse(readFileSync(`${SPECTRUM}/json/${name.replace('.csv', '.json')}`, 'utf8'))
    expect(
      rows.map((row) => Object.fromEntries(header.map((key, at) => [key, row[at]]))),
      name
    ).toEqual(expected)
  }
})

describe('encodings', () => {
  const WESTERN = [
    'Müller',
    'José',
    'Zoë',
    'Émile',
    'Conceição',
    'MÜLLER',
    'Åsa',
    'Weiß',
    'Größe',
    'O’Neill',
    'Øystein Sæther',
    'CONCEIÇÃO',
    'Þórður',
    'Jääskeläinen'
  ]
  const CHINESE = [
    '王芳',
    '李伟',
    '张三丰',
    '王喆',
    'A区',
    '刘',
    '欧阳娜娜',
    '陈䶮',
    '阿依·买买提',
    'Zoë Müller',
    'José'
  ]
  const cases = [...WESTERN.map((name) => ['windows-1252', name]), ...CHINESE.map((name) => ['gb18030', name])]

  test.each(cases)('a short %s file whose only foreign word is %s reads right', async (encoding, name) => {
    expect((await cellsOf(iconv.encode(`ID,Name,Base\n1,${name},North\n`, encoding)))[1][1]).toBe(name)
  })

  test.each(['utf-16le', 'utf-16be'])(
    '%s reads right without a mark, also when it starts in Chinese',
    async (encoding) => {
      expect(await cellsOf(iconv.encode('编号\t姓名\r\n一\t上官\r\n', encoding))).toEqual([
        ['编号', '姓名'],
        ['一', '上官']
      ])
    }
  )

  test('GB18030 that happens to be valid UTF-8 is asked about, and real Cyrillic is not', async () => {
    const bytes = iconv.encode('ID,Name\n1,谢伟\n', 'gb18030')
    await expect(cellsOf(bytes)).rejects.toThrow('line 2: the encoding')
    expect((await cellsOf(bytes, 'gb18030'))[1][1]).toBe('谢伟')
    expect((await cellsOf('ID,Name\n1,Лев\n'))[1][1]).toBe('Лев')
  })

  test('one stray byte in UTF-8 is refused at its line, not read as another code page', async () => {
    const bytes = Buffer.concat([Buffer.from('ID,Name\n1,Zoë\n2,Jos'), Buffer.from([0xe9, 10])])
    await expect(cellsOf(bytes)).rejects.toThrow('line 3: the encoding')
    await expect(cellsOf(bytes, 'utf-8')).rejects.toThrow('is not valid utf-8')
  })

  test('another code page is asked about, and read once it is named', async () => {
    const bytes = iconv.encode('ID,Name\n1,Ольга Петрова\n', 'windows-1251')
    await expect(cellsOf(bytes)).rejects.toThrow('encoding')
    expect((await cellsOf(bytes, 'windows-1251'))[1][1]).toBe('Ольга Петрова')
  })
})

describe('text files', () => {
  test('rows keep the numbers that a spreadsheet gives them', async () => {
    const { sheets } = await readBook(Buffer.from('sep=;\r\na;b\r\n\r\n"x\ny";2\r;\n3;4'))
    expect(sheets[0].rows.map(({ number }) => number)).toEqual([2, 4, 6])
  })

  test('empty cells between tabs keep their place', async () => {
    expect(await cellsOf('a\tb\tc\n\t\t3\n"1"\t\t"3"\n')).toEqual([
      ['a', 'b', 'c'],
      ['', '', '3'],
      ['1', '', '3']
    ])
  })

  test('a quote inside a cell is text, but an unclosed one cannot swallow rows', async () => {
    expect(await cellsOf('a,b\n5" hose,="0012"\n')).toEqual([
      ['a', 'b'],
      ['5" hose', '0012']
    ])
    await expect(cellsOf('a,b\n1,"Zoe\n2,Ann\n')).rejects.toThrow('row 2: a quote')
    await expect(cellsOf('a,b\n1,"Zoe\n2,"Okafor, Ada"\n')).rejects.toThrow('row 2: a quote')
  })

  test('an apostrophe guards a cell only in a file that leaves no formula bare', async () => {
    expect((await cellsOf("a,b\n'=1+1,'0012\n"))[1]).toEqual(['=1+1', '0012'])
    expect((await cellsOf("a,b\n'=1+1,=2+2\n"))[1]).toEqual(["'=1+1", '=2+2'])
  })

  test('an HTML table that is named .xls is read as text', async () => {
    const html = '<html><table><tr><td>ID</td><td>Name</td></tr><tr><td>0012</td><td>王芳</td></tr></table></html>'
    expect(await cellsOf(html)).toEqual([
      ['ID', 'Name'],
      ['0012', '王芳']
    ])
  })

  test.each([
    ['', 'is empty'],
    ['\ufeff \r\n,,\n', 'is empty'],
    ['%PDF-1.7\n', 'not a CSV'],
    ['\u0001\u0002\u0003\u0000\u0004', 'not a CSV']
  ])('%j is refused', (content, cause) => expect(cellsOf(content)).rejects.toThrow(cause))
})

describe('written files', () => {
  const AWKWARD = [
    '0012',
    '=1+1',
    '+49 30 5550',
    '-x',
    '@a',
    "'t Hart",
    "'=1",
    "''0012",
    '="0012"',
    '\t7',
    ' a ',
    'a,"b"\nc',
    '1E5',
    '3-4',
    'TRUE',
    '王芳',
    '_x0041_',
    '&amp;'
  ]

  test.each([
    ['CSV', writeCsv],
    ['XLSX', (rows) => writeXlsx([{ name: 'a/b', rows }])]
  ])('any text comes back from %s as it was', async (_, write) => {
    const pieces = fc.constantFrom(...`'"=+-@,;\t\n 01.eé王_`, 'x0041_', 'sep=')
    const texts = [
      ...AWKWARD,
      ...(await fc.sample(fc.string({ unit: pieces, minLength: 1 }), { seed: 1, numRuns: 2000 }))
    ]
    const rows = [['a', 'b', 'c'], ...texts.map((text) => ['x', text, 'y'])]
    expect(await cellsOf(write(rows))).toEqual(rows)
  })

  test('CSV has a byte order mark, no cell that starts a formula, and no bare leading zero', () => {
    const text = Buffer.from(writeCsv([['=1+1', '+49 30', '0012', '王芳', -1.5, null]])).toString()
    expect(text).toBe(`\ufeff'=1+1,'+49 30,"\t0012",王芳,-1.5,\r\n`)
  })

  test('a workbook holds no formula, and its sheets get names that Excel accepts', async () => {
    const bytes = writeXlsx([
      { name: 'a/b', rows: [['=1+1', null, 2]] },
      { name: 'A:B', rows: [[1]] },
      { name: '', rows: [] }
    ])
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f')
    expect((await readBook(Buffer.from(bytes))).sheets.map(({ name }) => name)).toEqual(['a b', 'A B 2'])
  })
})

describe('workbooks', () => {
  test('a huge declared range, a far cell and a link over the whole sheet cost nothing', async () => {
    const far = '<row r="1048576"><c r="A1048576"><v>9</v></c></row></sheetData>'
    const link = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>'
    const bytes = withSheetXml((xml) =>
      xml.replace(/ref="A1:B2"/, 'ref="A1:XFD1048576"').replace('</sheetData>', far + link)
    )
    expect(await cellsOf(bytes)).toEqual([['ID', 'Name'], ['7', 'Ada'], ['9']])
  })

  test('a formula without a saved result is not taken for zero or blank', async () => {
    const { sheets } = await readBook(withSheetXml((xml) => xml.replace('<v>7</v>', '<f>3+4</f>')))
    expect(sheets[0].rows[1].cells[0]).toEqual({ kind: 'uncalculated', text: '=3+4' })
  })

  test('a truncated workbook, and one with a changed digit, are refused as damaged', async () => {
    await expect(cellsOf(SMALL.subarray(0, SMALL.length / 2))).rejects.toThrow('damaged')
    const stored = Buffer.from(zipSync(unzipSync(SMALL), { level: 0 }))
    expect((await cellsOf(stored))[1][0]).toBe('7')
    stored.write('8', stored.indexOf('<v>7</v>') + 3)
    await expect(cellsOf(stored)).rejects.toThrow('damaged')
  })

  test.each([3, 9000])('an XLS file of %d rows is read whole, and refused when it is cut or loops', async (length) => {
    const rows = Array.from({ length }, (_, at) => [`王 ${at}`])
    const bytes = workbook([{ name: 'People', rows }], { bookType: 'biff8' })
    expect(await cellsOf(bytes)).toEqual(rows)
    await expect(cellsOf(bytes.subarray(0, bytes.length - 1024))).rejects.toThrow('damaged')
    const [table, directory] = [76, 48].map((field) => bytes.readUInt32LE(field))
    bytes.writeUInt32LE(directory, 512 * (table + 1) + 4 * directory)
    await expect(cellsOf(bytes)).rejects.toThrow('damaged')
  })

  test('a formula in an XLS file gives its saved result', async () => {
    const records = workbookStream(workbook([{ name: 'People', rows: [[0.6]] }], { bookType: 'biff8' }))
    const at = records.indexOf('03020e00', 0, 'hex')
    // The number's cell and value, then no flags, and a formula of one integer.
    const formula = `06001900${records.toString('hex', at + 4, at + 18)}000000000000` + '03001e0100'
    const container = CFB.utils.cfb_new()
    CFB.utils.cfb_add(
      container,
      '/Workbook',
      Buffer.concat([records.subarray(0, at), Buffer.from(formula, 'hex'), records.subarray(at + 18)])
    )
    expect(await cellsOf(CFB.write(container, { type: 'buffer' }))).toEqual([['0.6']])
  })

  test('a damaged formula in an XLS file is refused, and does not hang the reader', async () => {
    const bytes = workbook([{ name: 'People', rows: [[0.6]] }], { bookType: 'biff8' })
    bytes.writeUInt16LE(0x0206, bytes.indexOf('03020e00', 0, 'hex'))
    await expect(cellsOf(bytes)).rejects.toThrow('damaged')
  })

  test('an encrypted workbook is named as such', async () => {
    const container = CFB.utils.cfb_new()
    for (const name of ['/EncryptedPackage', '/EncryptionInfo']) CFB.utils.cfb_add(container, name, Buffer.alloc(64))
    await expect(cellsOf(CFB.write(container, { type: 'buffer' }))).rejects.toThrow('password')
  })

  test('a zip file that is no workbook is refused', async () => {
    await expect(cellsOf(zipSync({ 'word/document.xml': strToU8('<a/>') }))).rejects.toThrow('not a CSV')
  })
})

describe('limits', () => {
  const declaring = (size: number) => {
    const bytes = withSheetXml((xml) => xml + ' '.repeat(2_000_000))
    bytes.writeUInt32LE(size, bytes.lastIndexOf('xl/worksheets/sheet1.xml') - 22)
    return bytes
  }

  test('a workbook that unpacks to over 500 MB is refused, also when it hides its size', async () => {
    await expect(cellsOf(declaring(501 * 2 ** 20))).rejects.toThrow('the limit is 500 MB')
    await expect(cellsOf(declaring(1000))).rejects.toThrow('more than it declares')
  })

  test('more than 1,000,000 rows are refused', async () => {
    await expect(cellsOf(`a,b\n${'1,2\n'.repeat(1_000_001)}`)).rejects.toThrow('the limit is 1,000,000')
    const rows = '<row><c><v>1</v></c></row>'.repeat(1_000_000)
    await expect(cellsOf(withSheetXml((xml) => xml.replace('</sheetData>', `${rows}$&`)))).rejects.toThrow('1,000,000')
  })

  test('an endless row is refused', async () => {
    await expect(cellsOf(`a${','.repeat(20_000)}`)).rejects.toThrow('the limit is 16,384')
  })
})
