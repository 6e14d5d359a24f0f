import type { CustomSeriesOption, EChartsOption, LineSeriesOption, XAXisComponentOption } from 'echarts'
import { HOUR } from '@shared/model/time'
import { phasesIn, scenarioSpans, type HeadCount, type Phase, type Span } from '../reports/timeline'
import { clockReading, momentAt } from '@shared/setup/local-time'
import { formatMoment } from '@shared/text/dates'
import { nameOf } from '@shared/text/names'
import { rowAxis } from '../../charts/bars'
import { axisTooltip } from '../../charts/echarts'
import { locale, t } from '../../i18n'
import { colours } from '../../shell/theme'
import type { ShownPlan } from '../shown-plan'

export interface TimelineRow extends Record<Phase, Span> {
  name: string
}

const MOST_TICKS = 8
const TICK_HOURS = [1, 2, 3, 6, 12]
/** Fixed, so that the two charts' clocks line up. */
const MARGINS = { left: 170, right: 56, outerBoundsMode: 'none' } as const
const OPACITY: Record<Phase, number> = { home: 0.5, rest: 0.5, notice: 0.2, training: 0.45, travel: 0.9, onSite: 0.75 }

const phaseName = (phase: Phase): string => t(`plan.timeline.phase.${phase}`)

function phaseColour(phase: Phase): string {
  const { control, text, accent, good } = colours.value
  return { home: text, rest: good, notice: accent, training: control, travel: text, onSite: accent }[phase]
}

export function timeOf({ clock }: ShownPlan, moment: number): string {
  return formatMoment(moment, locale.value, 'short', clock.timeZone)
}

/** Under the clock the axis starts no later than the first scenario, so that the wait for the first help shows. */
function extentOf({ problem }: ShownPlan, rows: readonly Record<Phase, Span>[]): Span {
  const start = problem.byClock ? problem.periods[0].startsAt : Infinity
  const min = rows.reduce((least, row) => Math.min(least, row.home[0], row.rest[0], row.training[0]), start)
  return [min, rows.reduce((most, row) => Math.max(most, row.onSite[1]), min + 1)]
}

export function phasesOf({ problem }: ShownPlan): Phase[] {
  return phasesIn(problem)
}

/** A line at the present moment. A moment outside the axis is not drawn. */
function presentLine(present: number | undefined, withLabel: boolean): LineSeriesOption[] {
  if (present === undefined) return []
  const { trouble: color, surface } = colours.value
  const label = {
    show: withLabel,
    color,
    backgroundColor: surface,
    padding: 2,
    // Inside the plot, since the scenarios' names stand above it.
    position: 'end',
    distance: 0,
    align: 'left',
    verticalAlign: 'top',
    offset: [3, 2] as number[],
    formatter: () => t('plan.timeline.now')
  } as const
  const markLine = {
    symbol: 'none',
    silent: true,
    lineStyle: { color, type: 'solid', width: 2 },
    label,
    data: [{ xAxis: present }]
  } satisfies LineSeriesOption['markLine']
  return [{ type: 'line', data: [], markLine }]
}

/** A plain axis of moments, as ECharts' own time axis knows only the computer's zone. */
function clockAxis(shown: ShownPlan, rows: readonly Record<Phase, Span>[]): XAXisComponentOption {
  const [min, max] = extentOf(shown, rows)
  const least = (max - min) / HOUR / MOST_TICKS
  const hours = TICK_HOURS.find((step) => step >= least) ?? 24 * Math.ceil(least / 24)
  // Steps within a day fall on round hours of the incident's clock. Whole days are counted from the start.
  const { timeZone } = shown.clock
  const midnight = momentAt(`${clockReading(min, timeZone).slice(0, 10)}T00:00`, timeZone)
  const step = hours * HOUR
  const first = hours < 24 ? midnight + Math.ceil((min - midnight) / step) * step : min
  const customValues = Array.from({ length: Math.floor((max - first) / step) + 1 }, (_, at) => first + at * step)
  return {
    type: 'value',
    min,
    max,
    axisLine: { onZero: false },
    axisTick: { customValues },
    axisLabel: { customValues, hideOverlap: true, formatter: (moment: number) => timeOf(shown, moment) }
  }
}

export function headCountOption(
  shown: ShownPlan,
  journeys: readonly Record<Phase, Span>[],
  counts: HeadCount[],
  present?: number
): EChartsOption {
  const phases = phasesOf(shown)
  const starts = scenarioSpans(shown.problem, shown.clock)
    .map(([xAxis], at) => ({ xAxis, name: nameOf(shown.problem.case.scenarios[at]) }))
    .filter(({ xAxis }) => xAxis < counts[counts.length - 1].moment)
  const series = [...phases].reverse().map((phase): LineSeriesOption => ({
    type: 'line',
    name: phaseName(phase),
    stack: 'people',
    step: 'end',
    symbol: 'none',
    color: phaseColour(phase),
    lineStyle: { width: 0 },
    areaStyle: { opacity: OPACITY[phase] },
    data: counts.map((count) => [count.moment, count[phase]])
  }))
  series[0].markLine = {
    symbol: 'none',
    silent: true,
    lineStyle: { color: colours.value.text, type: 'dashed' },
    label: {
      color: colours.value.text,
      align: 'left',
      width: 700 / Math.max(3, starts.length),
      overflow: 'truncate',
      formatter: ({ name }) => name
    },
    data: starts
  }
  return {
    legend: {
      selectedMode: false,
      itemHeight: 10,
      top: 'middle',
      left: 0,
      orient: 'vertical',
      icon: 'rect',
      itemWidth: 10,
      textStyle: { width: 112, overflow: 'truncate' },
      data: phases.map((phase) => ({ name: phaseName(phase), itemStyle: { opacity: OPACITY[phase] } }))
    },
    grid: { ...MARGINS, top: 22, bottom: 24 },
    tooltip: axisTooltip((at) => [
      timeOf(shown, counts[at].moment),
      ...phases.map((phase) => t('plan.timeline.count', { phase: phaseName(phase), count: counts[at][phase] }))
    ]),
    xAxis: clockAxis(shown, journeys),
    yAxis: { type: 'value', minInterval: 1, splitNumber: 3 },
    series: [...series, ...presentLine(present, true)]
  }
}

/** The phases of a site overlap, as its groups leave at different times, so each phase has a lane of its own. */
export function ganttOption(shown: ShownPlan, rows: TimelineRow[], present?: number): EChartsOption {
  const phases = phasesOf(shown)
  const series = phases.map((phase, lane): CustomSeriesOption => ({
    type: 'custom',
    name: phaseName(phase),
    color: phaseColour(phase),
    encode: { x: [1, 2], y: 0 },
    data: rows.map((row, at) => [at, ...row[phase]]),
    renderItem: ({ dataIndex }, api) => {
      const [[left, middle], [right]] = rows[dataIndex][phase].map((moment) => api.coord([moment, dataIndex]))
      const height = Math.min(9, (api.size?.([0, 1]) as number[])[1] / (phases.length + 1))
      return {
        type: 'rect',
        shape: {
          x: left,
          y: middle + (lane - phases.length / 2) * height,
          width: right > left ? Math.max(2, right - left) : 0,
          height
        },
        style: { fill: phaseColour(phase), opacity: OPACITY[phase] }
      }
    }
  }))
  const spansOf = (row: TimelineRow): string[] =>
    phases.flatMap((phase) => {
      const [from, until] = row[phase].map((moment) => timeOf(shown, moment))
      return row[phase][1] > row[phase][0] ? t('plan.timeline.span', { phase: phaseName(phase), from, until }) : []
    })
  return {
    grid: { ...MARGINS, top: 24, bottom: 4 },
    tooltip: {
      ...axisTooltip((at) => [rows[at].name, ...spansOf(rows[at])]),
      axisPointer: { type: 'shadow', axis: 'y' }
    },
    xAxis: { ...clockAxis(shown, rows), position: 'top' },
    yAxis: rowAxis(
      rows.map(({ name }) => name),
      MARGINS.left - 14
    ),
    series: [...series, ...presentLine(present, false)]
  }
}
