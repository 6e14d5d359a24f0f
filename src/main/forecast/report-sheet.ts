import type { PlaceReports, ReportSheet, SheetOptions } from '@shared/api/forecast'
import { mergedReports } from '@shared/model/outbreak/reports'
import type { Report } from '@shared/model/case'
import { compoundKey, groupBy } from '@shared/records'
import { refusal } from '@shared/refusal'
import { message, type Message } from '@shared/text/message'
import { folded } from '@shared/text/search'
import { readFixedTable, type Shape } from '../sheets/fixed-table'

/** From the largest to the smallest. A row is about the smallest that it names. */
const AREAS = ['country', 'province', 'city', 'district', 'place'] as const
type Field = (typeof AREAS)[number] | keyof Report | 'population'

const oneOf = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`)
const named = (english: string, chinese: string): RegExp[] => [
  oneOf(`(?:${english})(?:name)?|(?:${chinese})(?:名称?)?`)
]
/** A heading that says "cumulative" is surer than one that does not. "New cases" and 新增确诊 are neither. */
function counted(english: string, chinese: string): RegExp[] {
  const [what, total] = [`(?:numberof)?(?:${english})(?:cases|count)?`, '(?:total|cumulative|cum)']
  const whatZh = `(?:${chinese})(?:病例|患者)?(?:人数|例数|数量?)?`
  return [
    oneOf(`${total}${what}|${what}${total}|[累总]计(?:报告)?${whatZh}|${whatZh}(?:累计|总数)`),
    oneOf(`${what}|${whatZh}`),
    oneOf(`city${what}`)
  ]
}

const SHAPE: Shape<Field> = {
  headings: {
    country: named('country|countryregion', '国家'),
    province: named('province|state|provincestate|region', '省|省份'),
    city: named('city|prefecture|municipality', '城市|地?市|市州|州市'),
    district: named('district|county|town|village', '区?县|县?区|县市区|乡镇|村'),
    place: [...named('place|site|location|area|hospital|camp', '地点|地区|地名|灾点|区域|医院'), oneOf('name|名称')],
    date: [
      oneOf('(?:report|reporting|reported|observation)?date|(?:报告|统计|截止|截至|通报)?日期'),
      oneOf('day|asof|time|lastupdated?|updatetime|(?:报告|统计|更新|截止)?时间')
    ],
    confirmed: [
      ...counted('confirmed|cases|positives?', '确诊|病例'),
      oneOf('(?:total|cumulative)infected|累计感染(?:人数)?')
    ],
    recovered: counted('recovered|recoveries|cured|discharged|healed', '治愈|康复|出院|治愈出院|痊愈'),
    dead: counted('dead|deaths?|died|deceased|fatalities', '死亡|病亡'),
    population: [oneOf('(?:total)?population|pop|(?:总|常住)?人口数?')]
  },
  required: ['date', 'confirmed'],
  unrecognised: 'forecast.sheet.unrecognised'
}

const MOST_NOTES = 5

interface Place {
  areas: string[]
  population?: number
  byDate: Map<string, Report>
}

/** Namesakes, such as two provinces' "Unknown", are told apart by the areas that they lie in. */
function namedPlaces(places: readonly Place[]): PlaceReports[] {
  const namesakes = groupBy(places, ({ areas }) => folded(areas.at(-1) ?? ''))
  return places.map(({ areas, population, byDate }) => {
    const name = areas.at(-1) ?? ''
    const isAlone = namesakes.get(folded(name))?.length === 1
    return {
      name: isAlone ? name : [...areas].reverse().join(', '),
      population,
      reports: mergedReports([], [...byDate.values()])
    }
  })
}

/** Reads a sheet with a row for each place and date. Rows after `asOf` are passed over. */
export async function readReports(bytes: Buffer, options: SheetOptions, asOf?: string): Promise<ReportSheet> {
  const table = await readFixedTable(bytes, SHAPE, options)
  const smallest = AREAS.findLast((area) => table.has(area))
  const places = new Map<string, Place>()
  const notes: Message[] = []
  table.forEachRow((row) => {
    const [confirmed, recovered, dead] = (['confirmed', 'recovered', 'dead'] as const).map((count) =>
      table.count(row, count)
    )
    if (confirmed === undefined) return void notes.push(table.at(row, 'confirmed', 'forecast.sheet.noCount'))
    const areas = AREAS.map((area) => table.text(row, area)).filter(Boolean)
    const totals = [...AREAS, 'date' as const].find((field) => table.isTotals(row, field))
    if (totals) return void notes.push(table.at(row, totals, 'forecast.sheet.totals'))
    if (smallest && areas.length === 0) throw table.mistake(row, smallest, 'input.missing')
    const date = table.day(row, 'date')
    if (asOf && date > asOf) return
    const key = compoundKey(...areas.map(folded))
    const place: Place = places.get(key) ?? { areas, byDate: new Map() }
    places.set(key, place)
    place.population = table.count(row, 'population') || place.population
    const other = place.byDate.get(date)
    const differs = other && (other.confirmed !== confirmed || other.recovered !== recovered || other.dead !== dead)
    if (differs && !smallest) throw table.mistake(row, 'date', 'forecast.sheet.noPlaces')
    if (differs) notes.push(table.at(row, 'date', 'forecast.sheet.twice'))
    const size = (report: Partial<Report>): number =>
      (report.confirmed ?? 0) + (report.recovered ?? 0) + (report.dead ?? 0)
    const report = { date, confirmed, recovered, dead }
    if (!other || size(report) > size(other)) place.byDate.set(date, report)
  })
  if (places.size === 0) throw asOf ? refusal('forecast.sheet.noneBy', { date: asOf }) : refusal('forecast.sheet.none')
  const absent = (['recovered', 'dead'] as const).filter((count) => !table.has(count))
  return {
    places: namedPlaces([...places.values()]),
    notes: [
      ...absent.map((count) => message(`forecast.sheet.no.${count}`)),
      ...notes.slice(0, MOST_NOTES),
      ...(notes.length > MOST_NOTES ? [message('common.more', { count: notes.length - MOST_NOTES })] : [])
    ]
  }
}
