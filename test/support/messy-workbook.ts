import { utils, write } from '@e965/xlsx'

/** A cell with a number format, as a spreadsheet stores ids, percentages and dates. */
export const formatted = (v: number, z: string) => ({ t: 'n', v, z })

interface SheetSpec {
  name: string
  rows: unknown[][]
  merges?: string[]
  hidden?: boolean
}

export function workbook(sheets: SheetSpec[], { bookType = 'xlsx', date1904 = false } = {}): Buffer {
  const book = utils.book_new()
  for (const { name, rows, merges = [] } of sheets) {
    const sheet = Object.assign(utils.aoa_to_sheet(rows), { '!merges': merges.map(utils.decode_range) })
    utils.book_append_sheet(book, sheet, name)
  }
  book.Workbook = { WBProps: { date1904 }, Sheets: sheets.map(({ hidden }) => ({ Hidden: hidden ? 1 : 0 })) }
  return write(book, { type: 'buffer', bookType: bookType as 'xlsx', compression: true })
}

const id = (value: number) => formatted(value, '0000')
const percent = (value: number) => formatted(value, '0%')
const HEADER = [
  '序号',
  ' 姓名 ',
  '工号',
  '单位',
  '联系方式',
  '等级',
  'practices',
  'Equipment operation',
  'h2',
  'H3 (%)',
  'H4',
  'Shoe size'
]

/**
 * The six invented people of `fixtures/rosters/roster.csv`, as an office would keep them, and then `extraPeople` more
 * (X001, X002, …) at the same bases. It imports without a question.
 */
export function messyWorkbook({ extraPeople = 0, bookType = 'xlsx' } = {}): Buffer {
  const extras = Array.from({ length: extraPeople }, (_, at) => {
    const number = String(at + 1).padStart(3, '0')
    const level = (step: number) => (30 + ((at * step) % 13) * 5) / 100
    const base = at % 2 ? 'South Depot' : 'North Station'
    return [
      7 + at,
      `Volunteer ${number}`,
      `X${number}`,
      base,
      null,
      1 + (at % 3),
      at % 5,
      ...[1, 2, 3, 5].map((step) => percent(level(step)))
    ]
  })
  const rows = [
    ['救援队名册 Rescue roster (invented)'],
    [],
    HEADER,
    [1, 'Zoë Müller ', id(12), 'North Station', '+49 30 5550 0112', 2, 3, percent(0.6), '0,45', 70, 0.5, 38],
    [2, '王芳', '００１４', null, '027-5550-0114', '１', 0, '20%', 0.3, 25, { t: 'n', v: 0.2, f: '1/5' }],
    [3, 'Şule Yılmaz', id(17), null, formatted(5550117, '0000\\ 0000'), 1, 4, 0.4, percent(0.75), 45, ' 0.3 '],
    [],
    HEADER,
    [4, '王芳', '0013', '市第一医院', '027-5550-0113', 3, 5, 0.9, 0.85, 95, '０．９'],
    [5, "José O'Neill", id(15), 'South Depot', '0555 0115', 1, 1, 0.35, 0.4, 30, 0.15],
    [6, 'Okafor, Ada', id(16), 'south depot ', '0555 0116', 2, 2, 0.55, 0.6, 50, 0.65],
    ...extras,
    ['合计', `${6 + extraPeople}人`, null, null, null, null, 15],
    ['制表：值班室']
  ]
  const sheets = [
    {
      name: 'Old',
      hidden: true,
      rows: [
        ['ID', 'Name', 'Base'],
        ['9', 'Left long ago', 'Nowhere']
      ]
    },
    { name: 'Cover', rows: [['Rescue roster'], ['Not for circulation']] },
    { name: '名册', rows, merges: ['A1:L1', 'D4:D6'] }
  ]
  return workbook(sheets, { bookType })
}
