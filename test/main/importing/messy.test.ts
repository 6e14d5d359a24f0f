import { parse } from 'csv-parse/sync'
import * as fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { translator } from '@shared/text/translate'
import { importer, importerWithRoster, LOG, ROSTER } from '../../support/importing'
import { formatted, messyWorkbook, workbook } from '../../support/messy-workbook'

const [HEADER, ...PEOPLE]: string[][] = parse(ROSTER)
const EXPECTED = PEOPLE.map(([id, name, base, phone, ...numbers]) => {
  const [grade, practices, H1, H2, H3, H4] = numbers.map(Number)
  return { id, name, base, phone, grade, practices, levels: { H1, H2, H3, H4 }, weight: 1 }
})
const t = translator('en')

async function rescuersFrom(content: string | Uint8Array, options = {}) {
  const app = importer()
  await app.apply(content, options)
  return app.rescuers()
}

describe('a messy roster reads as the clean one', () => {
  test.each(['xlsx', 'biff8'])('from a workbook (%s), whatever its extension', async (bookType) => {
    expect(await rescuersFrom(messyWorkbook({ bookType }))).toEqual(EXPECTED)
  })

  test('in seeded combinations of the ways in which people save text', async () => {
    const chinese = [
      '工号',
      '姓名',
      '所属单位',
      '联系方式',
      '等级',
      '实践次数',
      'H1 设备操作',
      'H2水平',
      'h3',
      '专业知识（H4）'
    ]
    const wide = (text: string) => text.replace(/[\d.]/g, (digit) => String.fromCharCode(digit.charCodeAt(0) + 0xfee0))
    const style = fc.record({
      encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'gb18030'),
      addBOM: fc.boolean(),
      separator: fc.constantFrom(',', ';', '\t'),
      lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
      header: fc.constantFrom(
        HEADER,
        chinese,
        HEADER.map((heading) => heading.toUpperCase())
      ),
      level: fc.constantFrom(
        String,
        wide,
        (text) => text.replace('.', ','),
        (text) => `${Math.round(text * 100)}%`
      ),
      order: fc.shuffledSubarray([...HEADER.keys()], { minLength: HEADER.length }),
      total: fc.constantFrom(undefined, 'Total', '合计', 'TOTAL:'),
      pad: fc.constantFrom('', ' ', '\u3000'),
      extras: fc.subarray(['sep', 'title', 'trailing', 'again', 'quoted'])
    })
    const app = importer()
    for (const { separator, lineEnd, header, level, order, total, pad, extras, ...saving } of await fc.sample(style, {
      seed: 3,
      numRuns: 60
    })) {
      const people = PEOPLE.map((cells) => cells.map((cell, at) => (at >= 6 ? level(cell) : cell)))
      const rows = [
        header,
        ...people.slice(0, 2),
        [],
        ...(extras.includes('again') ? [header] : []),
        ...people.slice(2)
      ]
      if (total) rows.push([total, '', '', '', '10', '15', '3'])
      const field = (cell = '') =>
        cell.includes(separator) || extras.includes('quoted') ? `"${cell}"` : pad + cell + pad
      const lines = rows.map(
        (cells) => order.map((at) => field(cells[at])).join(separator) + (extras.includes('trailing') ? separator : '')
      )
      if (extras.includes('title')) lines.unshift('Roster, North; 2026', '')
      if (extras.includes('sep')) lines.unshift(`sep=${separator}`)
      await app.apply(iconv.encode(lines.join(lineEnd), saving.encoding, saving))
      expect(app.rescuers(), lines.join('\n')).toEqual(EXPECTED)
      await app.call('importing.undo', { importId: (await app.call('importing.list'))[0].id })
    }
  })

  test('with the skills in a second row of the header', async () => {
    const header = 'ID,Name,Base,Phone,Grade,Practices,Levels,,,\n,,,,,,H1,H2,H3,H4'
    expect(await rescuersFrom(ROSTER.replace(/.*/, header))).toEqual(EXPECTED)
  })

  test('with foreign headings, once the columns are named', async () => {
    const text = `Liste\n${ROSTER.replace('ID,Name,Base,Phone,Grade,Practices,H1', 'Nr,Wer,Wache,Phone,Grade,Practices,Geräte')}`
    const columns = [
      { column: 'nr', use: 'id' },
      { column: 'B', use: 'name' },
      { column: 2, use: 'base' },
      { column: 'Geräte', use: 'H1' }
    ]
    expect((await importer().preview(text)).question?.setting).toBe('columns')
    expect(await rescuersFrom(text, { columns })).toEqual(EXPECTED)
  })
})

describe('rows that are left out', () => {
  test('each one is listed, and so is each unused column', async () => {
    const app = importer()
    expect(await app.notes(messyWorkbook())).toEqual([
      'sheet “名册”, row 1: left out, as it is above the header: “救援队名册 Rescue roster (invented)”',
      'sheet “名册”, row 8: left out, as it repeats the header',
      'sheet “名册”, row 12: left out as a totals row: “合计, 6人, 15”',
      'sheet “名册”, row 13: left out, as it holds no record: “制表：值班室”'
    ])
    const { columns } = await app.preview(messyWorkbook())
    expect(columns.filter(({ use }) => !use).map(({ heading }) => heading)).toEqual(['序号', 'Shoe size'])
  })

  test('people who look like totals, remarks or headers are kept', async () => {
    const text =
      'ID,Name,Base\n1,Total,North\nTOTAL,Tom,North\nSum,Sum,Total\n#4,合计,North\nR:5,Name,Base\nconstructor,Ann,North\n'
    expect((await rescuersFrom(text)).map(({ id }) => id)).toEqual(['#4', '1', 'R:5', 'Sum', 'TOTAL', 'constructor'])
  })

  test.each(['0018', ',Ann Lee', ',Sum,North', ',,,,2,3,0.5', 'Ann'])(
    'the unfinished row “%s” is refused, not dropped',
    async (row) => {
      await expect(rescuersFrom(`${ROSTER}${row}\n`)).rejects.toThrow(/row 8, column .*it is blank/)
    }
  )

  test.each(['Total,6 people,3', 'Total,6 people,3 bases', ',Total,,,10', ',,,,10,15', 'Prepared by: Ann', '共6人'])(
    '“%s” under the table is no person',
    async (row) => {
      expect(await rescuersFrom(`${ROSTER}${row}\n`)).toEqual(EXPECTED)
    }
  )
})

test('an unquoted comma that shifts a row into its blank last column is pointed out', async () => {
  expect(await importer().notes('ID,Name,Base,Phone\n1,Okafor, Ada,North,\n2,Bo,North,\n3,Cy,North,,\n')).toEqual([
    expect.stringMatching(/^row 2: .* has more cells than the header/)
  ])
})

describe('a totals row with something in every column', () => {
  test.each([
    ['ID,Name,Base\n1,Ann,North\n2,Bo,North', 'Total,2 rescuers,1 stations'],
    ['ID,Name,Base\n1,Ann,North\n2,Bo,North', 'Total: 2,All staff,All bases'],
    ['ID,Name,Base\n1,Ann,North\n2,Bo,North', '总计,总计,总计'],
    ['ID,Name,Base\n1,Ann,North\n2,Bo,North', '合计,共2人,1个单位'],
    ['Name,ID,Base\nAnn,1,North\nBo,2,North', 'Total,2,'],
    ['Base,Name,ID\nNorth,Ann,1\nNorth,Bo,2', 'Total,2,2'],
    ['序号,姓名,单位,编号\n1,Ann,North,1\n2,Bo,North,2', '合计,2,1,2']
  ])('is no person, on a first import or a second: %j, %s', async (people, totals) => {
    const app = importer()
    for (const text of [`${people}\n${totals}\n`, `${people}\n\n${totals}\n`]) {
      await app.apply(text)
      expect((await app.rescuers()).map(({ id, name }) => `${id} ${name}`)).toEqual(['1 Ann', '2 Bo'])
    }
  })

  test.each([
    'ID,Date,Skill,Hours\n0014,2026-03-01,H1,2\nTotal,1,1,2\n',
    'Date,ID,Skill,Hours\n2026-03-01,0014,H1,2\nTotal,1,,2\n'
  ])('is no entry: %j', async (text) => {
    const app = await importerWithRoster()
    await app.apply(text)
    expect(app.rows('SELECT hours FROM ledger WHERE hours')).toEqual([{ hours: 2 }])
  })

  test('is not someone called Sum at a numbered station', async () => {
    expect(await rescuersFrom('Name,ID,Base\nSum,7,3\n')).toMatchObject([{ id: '7', name: 'Sum', base: '3' }])
  })
})

describe('questions', () => {
  const log = (...dates: string[]) => `ID,Date,Skill,Hours\n${dates.map((date) => `0014,${date},H1,1\n`).join('')}`
  const days = (app) => app.rows("SELECT day FROM ledger WHERE kind = 'training' ORDER BY id").map(({ day }) => day)

  test('a date that nothing settles is asked about', async () => {
    const app = await importerWithRoster()
    const { question } = await app.preview(log('2026-05-20', '03/04/2026'))
    expect(t(question!.reason)).toContain('row 3, column B (Date): “03/04/2026” is ambiguous')
    expect(question!.choices.map(({ value }) => value)).toEqual(['dmy', 'mdy'])
    await app.apply(log('03/04/2026'), { dateOrder: 'mdy' })
    expect(days(app)).toEqual(['2026-03-04'])
  })

  test('a later date in the column settles it, and dates in both orders are refused', async () => {
    const app = await importerWithRoster()
    await expect(app.apply(log('25/04/2026', '04/25/2026'))).rejects.toThrow('“04/25/2026” is not a date in the order')
    await app.apply(log('03/04/26', '23/11/99'))
    await app.apply(log('05/05/2026'))
    expect(days(app)).toEqual(['2026-04-03', '1999-11-23', '2026-05-05'])
  })

  test('levels above 1 need a scale, which then holds for the whole sheet but its percentages', async () => {
    const text = 'ID,Name,Base,H1,H2,H3\n1,Ann,North,1,4,50%\n'
    expect((await importer().preview(text)).question?.setting).toBe('levelScale')
    expect((await rescuersFrom(text, { levelScale: 5 }))[0].levels).toEqual({ H1: 0.2, H2: 0.8, H3: 0.5, H4: 0 })
    await expect(rescuersFrom(text, { levelScale: 3 })).rejects.toThrow('“4” is not between 0 and 3')
  })

  test.each(['H1 (1-5)', 'H1 (out of 5)', 'H1（满分5）', 'H1（五分制）', 'H1 (%)'])(
    'a 1 under “%s” is not taken for the highest level',
    async (heading) => {
      const text = `ID,Name,Base,${heading}\n1,Ann,North,1\n`
      expect((await importer().preview(text)).question?.setting).toBe('levelScale')
      expect((await rescuersFrom(text, { levelScale: 5 }))[0].levels.H1).toBe(0.2)
    }
  )

  test('a 1 is the highest level under “0-1”, and among fractions', async () => {
    const [ann] = await rescuersFrom('ID,Name,Base,H1 (0-1),H2 (%)\n1,Ann,North,1,1\n2,Bo,North,0,0.5\n')
    expect(ann.levels).toMatchObject({ H1: 1, H2: 1 })
  })

  test.each(['0"%"', '0.0\\%'])('a number that the format %s shows as a percentage is one', async (format) => {
    const rows = [
      ['ID', 'Name', 'Base', 'H1', 'H2'],
      ['1', 'Ann', 'North', formatted(60, format), formatted(1, format)]
    ]
    const [ann] = await rescuersFrom(workbook([{ name: 'People', rows }]))
    expect(ann.levels).toMatchObject({ H1: 0.6, H2: 0.01 })
  })

  test('1,500 hours is asked about unless other numbers show a decimal comma', async () => {
    const app = await importerWithRoster()
    const text = 'ID;Date;Skill;Hours\n0014;2026-02-01;H1;1,500\n'
    expect((await app.preview(text)).question?.setting).toBe('decimal')
    await app.apply(`${text}0014;2026-02-02;H1;2,5\n`)
    expect(app.rows('SELECT hours FROM ledger WHERE hours')).toEqual([{ hours: 1.5 }, { hours: 2.5 }])
  })

  test('two sheets with tables, and two columns of ids, are asked about', async () => {
    const app = importer()
    const book = workbook([
      { name: 'Log', rows: parse(LOG) },
      { name: 'People', rows: parse(ROSTER) }
    ])
    expect((await app.preview(book)).question).toMatchObject({
      setting: 'sheet',
      choices: [{ value: 'Log' }, { value: 'People' }]
    })
    expect(await rescuersFrom(book, { sheet: 'people' })).toEqual(EXPECTED)
    await expect(app.apply('编号,工号,姓名,单位\n1,0012,王芳,北站\n')).rejects.toThrow(
      'could hold ID: A (编号), B (工号)'
    )
  })

  test.each([
    ['xlsx', false, 46095.75],
    ['xlsx', true, 44633],
    ['biff8', true, 44633]
  ])('a date cell in %s (1904: %s) is its day', async (bookType, date1904, serial) => {
    const app = await importerWithRoster()
    const rows = [
      ['编号', '培训日期', '技能', '学时'],
      ['0014', formatted(serial, 'm/d/yy h:mm'), 'equipment operation', formatted(0.0625, 'h:mm')]
    ]
    await app.apply(workbook([{ name: 'Log', rows }], { bookType, date1904 }))
    expect(app.rows('SELECT day, skill, hours FROM ledger WHERE hours')).toEqual([
      { day: '2026-03-14', skill: 'H1', hours: 1.5 }
    ])
  })
})

describe('mistakes', () => {
  test.each([
    [ROSTER.replace('0.45', 'high'), 'file.csv: row 2, column H (H2): “high” is not a number'],
    [ROSTER.replace('0.45', '-0.45'), '“-0.45” is negative'],
    [ROSTER.replace('0.45', '145%'), '“145%” is not between 0% and 100%'],
    [ROSTER.replace(',2,3,', ',0,3,'), 'column E (Grade): “0” is not between'],
    [ROSTER.replace(',2,3,', ',2,2.5,'), '“2.5” is not a whole number'],
    [ROSTER.replace('0013', '0012'), 'row 3, column A (ID): the ID “0012” is repeated: row 2'],
    [ROSTER.replace('0013', '4.20106E+17'), 'has lost digits'],
    [ROSTER.replace('South Depot', '#N/A'), 'is a spreadsheet error'],
    [ROSTER.replace('"Okafor, Ada"', 'Okafor, Ada'), 'has 11 cells, but the header has 10'],
    [ROSTER.slice(0, -12), 'seems cut short'],
    [ROSTER.replace('Base', 'Colour'), 'no column was found for: Base'],
    [ROSTER + LOG, 'starts a second table'],
    [HEADER.join(), 'there are no rows under the header'],
    [LOG, 'no one on the roster has the ID “0012”'],
    [
      workbook([{ name: 'S', rows: [HEADER, ['1', 'Ann', 'North', null, { t: 'e', v: 7 }]] }]),
      'sheet “S”, row 2, column E (Grade): “#DIV/0!”'
    ]
  ])('case %# is refused with its place and cause, and stores nothing', async (content, cause) => {
    const app = importer()
    await expect(app.apply(content)).rejects.toThrow(cause)
    expect(app.rows('SELECT id FROM people UNION SELECT id FROM bases UNION SELECT id FROM audit_log')).toEqual([])
  })

  test.each([
    [LOG.replace('0014', '14'), 'but 王芳 has “0014”'],
    [LOG.replace('H1', 'Juggling'), '“Juggling” is not a skill'],
    [LOG.replace('1.5', ''), 'row 3, column F (Hours): it is blank'],
    [LOG.replace('03-14', '02-30'), '“2026-02-30” is not a date']
  ])('log %# is refused whole', async (content, cause) => {
    const app = await importerWithRoster()
    await expect(app.apply(content)).rejects.toThrow(cause)
    expect(app.rescuers()).toEqual(EXPECTED)
  })

  test('more than 100,000 people, and a file over 50 MB, are refused', async () => {
    const rows = Array.from({ length: 100_001 }, (_, at) => `${at},A,B\n`)
    await expect(rescuersFrom(`ID,Name,Base\n${rows.join('')}`)).rejects.toThrow('the limit is 100,000')
    await expect(rescuersFrom(Buffer.alloc(50 * 2 ** 20 + 1))).rejects.toThrow('the limit is 50 MB')
  })

  test.each([
    ['a roster', Buffer.from(ROSTER)],
    ['a log', iconv.encode(LOG, 'utf-16')],
    ['XLSX', messyWorkbook()],
    ['XLS', messyWorkbook({ bookType: 'biff8' })]
  ])('seeded damage to %s gives a clean read or a clean refusal', async (_, sound) => {
    const app = await importerWithRoster()
    const damage = fc.record({
      bytes: fc.array(fc.tuple(fc.noBias(fc.nat(sound.length - 1)), fc.nat(255)), { maxLength: 6 }),
      length: fc.oneof(fc.constant(sound.length), fc.noBias(fc.nat(sound.length)))
    })
    for (const { bytes, length } of await fc.sample(damage, {
      seed: 7,
      numRuns: 100
    })) {
      const damaged = Buffer.from(sound)
      for (const [at, value] of bytes) damaged[at] = value
      const { changes, question, mistakes } = await app.preview(damaged.subarray(0, length))
      expect([changes, question, mistakes].filter(Boolean)).toHaveLength(1)
    }
  })
})
