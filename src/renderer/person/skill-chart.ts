import type { EChartsOption, LineSeriesOption } from 'echarts'
import { groupBy, own } from '@shared/records'
import { seriesColour, seriesSymbol } from '../charts/palette'
import type { CatalogueSkill, CatalogueTask } from '@shared/roster/catalogue'
import { DAY_MILLISECONDS, dayAt, daysAfter, startOfDay } from '@shared/text/day'
import { crossingsOf, curveOf, lineOf, type Profile } from '../roster/profile'
import { levelText } from '../roster/wording'
import { formatDay } from '@shared/text/dates'
import type { ChartTable } from '../charts/chart-table'
import { tooltipText } from '../charts/echarts'
import { locale, t } from '../i18n'
import { colours } from '../shell/theme'

/** Taken in turn, so that the labels of close standards do not collide. */
const LABEL_PLACES = ['insideStartTop', 'insideStartBottom', 'insideMiddleBottom'] as const
const SKILLS_A_LEGEND_LINE = 2
const LEGEND_LINE_PIXELS = 22
const PLOT_PIXELS = 200
const AXIS_PIXELS = 30
/** A shorter span would be marked in hours, and entries have only days. */
const LEAST_SPAN = 14 * DAY_MILLISECONDS

const DAYS_AHEAD = 365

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

const plotted = (points: [string, number][]): number[][] => points.map(([day, level]) => [startOfDay(day), level])

/** A mark for each entry, the line through them, and for a skill that fades the dotted line of the days to come. */
function skillSeries(profile: Profile, skill: CatalogueSkill, until: string, task?: CatalogueTask): LineSeriesOption[] {
  const at = profile.catalogue.skills.indexOf(skill)
  const shared = {
    type: 'line',
    name: skill.id === skill.name ? skill.name : `${skill.id} ${skill.name}`,
    color: seriesColour(at)
  } as const
  const marks = curveOf(profile, skill.id)
  const coming = lineOf(profile, skill, until).filter(([day]) => day > profile.day)
  const drops = (task ? crossingsOf(profile, task) : []).filter((drop) => drop.skill === skill && drop.day <= until)
  return [
    {
      ...shared,
      symbol: seriesSymbol(at),
      symbolSize: 8,
      showAllSymbol: true,
      lineStyle: { opacity: 0 },
      data: plotted(marks)
    },
    { ...shared, symbol: 'none', data: plotted(lineOf(profile, skill, profile.day)) },
    { ...shared, symbol: 'none', lineStyle: { type: 'dotted' }, data: plotted([...marks.slice(-1), ...coming]) },
    {
      ...shared,
      symbol: 'emptyCircle',
      symbolSize: 10,
      data: plotted(drops.map(({ day, standard }) => [day, standard]))
    }
  ]
}

/** The skills that the task needs, or without a task all that have an entry. */
export function skillChart(
  profile: Profile,
  task?: CatalogueTask
): { option: EChartsOption; table: ChartTable; height: number } {
  const curves = profile.catalogue.skills
    .map((skill) => ({ skill, points: curveOf(profile, skill.id) }))
    .filter(({ skill, points }) => (task ? own(task.standards, skill.id) : points.length))
  const until = profile.person.peaks ? daysAfter(profile.day, DAYS_AHEAD) : profile.day
  const series = curves.flatMap(({ skill }) => skillSeries(profile, skill, until, task))
  const end = startOfDay(until)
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
