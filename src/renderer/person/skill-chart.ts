import type { EChartsOption, LineSeriesOption } from 'echarts'
import { groupBy, own } from '@shared/records'
import { seriesColour } from '@shared/palette'
import type { CatalogueTask } from '@shared/roster/catalogue'
import { DAY_MILLISECONDS, dayAt, startOfDay } from '@shared/roster/day'
import { curveOf, type Profile } from '@shared/roster/profile'
import { levelText } from '@shared/roster/wording'
import { formatDay } from '@shared/text/dates'
import type { ChartTable } from '../charts/chart-table'
import { tooltipText } from '../charts/echarts'
import { locale, t } from '../i18n'
import { colours } from '../shell/theme'

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond']
/** Taken in turn, so that the labels of close standards do not collide. */
const LABEL_PLACES = ['insideStartTop', 'insideStartBottom', 'insideMiddleBottom'] as const
const SKILLS_A_LEGEND_LINE = 2
const LEGEND_LINE_PIXELS = 22
const PLOT_PIXELS = 170
const AXIS_PIXELS = 30
/** A shorter span would be marked in hours, and entries have only days. */
const LEAST_SPAN = 14 * DAY_MILLISECONDS

const dayText = (moment: number): string => formatDay(dayAt(moment), locale.value)

/** Skills that share a standard share its line. */
function standardLines({ catalogue }: Profile, task: CatalogueTask | undefined): LineSeriesOption {
  const bySize = groupBy(catalogue.skills, ({ id }) => own(task?.standards, id) ?? 0)
  const lines = [...bySize].filter(([level]) => level > 0).sort(([a], [b]) => b - a)
  const data = lines.map(([level, skills], at) => {
    const text = t('person.curves.standard', { level: levelText(level), skills: skills.map(({ id }) => id) })
    return {
      yAxis: level,
      label: { formatter: () => text, position: LABEL_PLACES[at % LABEL_PLACES.length] }
    }
  })
  const { muted, text, surface } = colours.value
  const label = { color: text, fontSize: 11, backgroundColor: surface, padding: [0, 2], distance: 2 }
  return {
    type: 'line',
    data: [],
    markLine: { silent: true, symbol: 'none', lineStyle: { color: muted, type: 'dashed' }, label, data }
  }
}

export function skillChart(
  profile: Profile,
  task?: CatalogueTask
): { option: EChartsOption; table: ChartTable; height: number } {
  const curves = profile.catalogue.skills.map((skill) => ({ skill, points: curveOf(profile, skill.id) }))
  const series = curves.map(({ skill, points }, at): LineSeriesOption => ({
    type: 'line',
    name: `${skill.id} ${skill.name}`,
    step: 'end',
    color: seriesColour(at),
    symbol: SYMBOLS[at % SYMBOLS.length],
    symbolSize: 8,
    showAllSymbol: true,
    data: points.map(([day, level]) => [startOfDay(day), level])
  }))
  const end = startOfDay(profile.day)
  const start = Math.min(end - LEAST_SPAN, ...curves.map(({ points }) => startOfDay(points[0]?.[0] ?? profile.day)))
  const margin = (end - start) * 0.02
  const legendPixels = LEGEND_LINE_PIXELS * Math.ceil(curves.length / SKILLS_A_LEGEND_LINE)
  const option: EChartsOption = {
    useUTC: true,
    grid: { left: 36, right: 40, top: 14, bottom: AXIS_PIXELS + legendPixels },
    legend: { bottom: 0, textStyle: { width: 190, overflow: 'truncate' }, itemGap: 12, itemWidth: 18, itemHeight: 10 },
    tooltip: {
      formatter: (params) => {
        const { seriesName = '', value } = [params].flat()[0]
        const [moment, level] = value as number[]
        return tooltipText(seriesName, dayText(moment), levelText(level))
      }
    },
    xAxis: {
      type: 'time',
      min: start - margin,
      max: end + margin,
      splitNumber: 4,
      minInterval: DAY_MILLISECONDS,
      axisLabel: { formatter: dayText, hideOverlap: true }
    },
    yAxis: { type: 'value', min: 0, max: 1 },
    series: [...series, standardLines(profile, task)]
  }
  const rows = curves.flatMap(({ skill, points }) =>
    points.map(([day, level]) => [skill.name, day, levelText(level), levelText(own(task?.standards, skill.id) ?? 0)])
  )
  return {
    option,
    height: PLOT_PIXELS + AXIS_PIXELS + legendPixels,
    table: {
      headers: [t('common.skill'), t('common.date'), t('roster.field.level'), t('person.curves.standardColumn')],
      rows
    }
  }
}
