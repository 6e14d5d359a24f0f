import type { BarSeriesOption, EChartsOption } from 'echarts'
import { seriesColour } from '../../charts/palette'
import type { Posts } from '@shared/reports/coverage'
import { plotArea, rowAxis } from '../../charts/bars'
import { axisTooltip } from '../../charts/echarts'
import { t } from '../../i18n'
import { colours } from '../../shell/theme'

interface CoverageRow extends Posts {
  name: string
  /** One for each task of the case; absent where the row has no part in it. */
  tasks: (Posts | undefined)[]
}

/** Filled posts in their tasks' colours, then the vacant ones in outline. */
export function coverageOption(rows: CoverageRow[], taskNames: string[], withLegend: boolean): EChartsOption {
  const bars = (part: 'filled' | 'vacant'): BarSeriesOption[] =>
    taskNames.map((name, at) => ({
      type: 'bar',
      name,
      stack: 'posts',
      barMaxWidth: 24,
      data: rows.map((row) => row.tasks[at]?.[part] || null),
      itemStyle:
        part === 'filled'
          ? { color: seriesColour(at), borderColor: colours.value.surface, borderWidth: 0.5 }
          : { color: `${seriesColour(at)}1f`, borderColor: seriesColour(at), borderWidth: 1, borderType: 'dashed' }
    }))
  const ratios: BarSeriesOption = {
    type: 'bar',
    stack: 'posts',
    data: rows.map(() => 0),
    label: {
      show: true,
      position: 'right',
      color: colours.value.text,
      formatter: ({ dataIndex }) =>
        t('plan.coverage.ratio', { filled: rows[dataIndex].filled, posts: rows[dataIndex].posts })
    }
  }
  const line = (name: string, { filled, posts }: Posts): string => t('plan.coverage.line', { name, filled, posts })
  const linesOf = (row: CoverageRow): string[] => [
    line(row.name, row),
    ...row.tasks.flatMap((posts, at) => (withLegend && posts?.posts ? [line(taskNames[at], posts)] : []))
  ]
  return {
    legend: { show: withLegend, type: 'scroll', top: 0, left: 0, selectedMode: false, itemWidth: 12, itemHeight: 12 },
    grid: plotArea(withLegend ? 30 : 4, 24 + 7 * Math.max(0, ...rows.map(({ posts }) => 2 * String(posts).length + 3))),
    tooltip: { ...axisTooltip((at) => linesOf(rows[at])), axisPointer: { type: 'shadow' } },
    xAxis: {
      type: 'value',
      name: t('plan.coverage.posts'),
      nameLocation: 'middle',
      nameGap: 24,
      minInterval: 1,
      splitNumber: 4,
      axisLabel: { hideOverlap: true }
    },
    yAxis: rowAxis(rows.map(({ name }) => name)),
    series: [...bars('filled'), ...bars('vacant'), ratios]
  }
}
