import type { TooltipComponentOption } from 'echarts'
import { BarChart, CustomChart, LineChart, LinesChart, SankeyChart, ScatterChart } from 'echarts/charts'
import {
  DataZoomComponent,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  TooltipComponent
} from 'echarts/components'
import { use } from 'echarts/core'
import { LabelLayout } from 'echarts/features'
import { SVGRenderer } from 'echarts/renderers'
import { computed } from 'vue'
import { seriesColour } from './palette'
import { escapeHtml } from '../printing/html'
import { colours, FONT } from '../shell/theme'

use([BarChart, CustomChart, LineChart, LinesChart, SankeyChart, ScatterChart])
use([DataZoomComponent, GridComponent, LegendComponent, MarkLineComponent, TooltipComponent, LabelLayout, SVGRenderer])

/** ECharts takes what a tooltip formatter returns as HTML, so every formatter returns this. */
export function tooltipText(...lines: string[]): string {
  return lines.map(escapeHtml).join('<br>')
}

/** A tooltip for the whole place on the axis under the pointer. `linesAt` is given the position of that place. */
export function axisTooltip(linesAt: (at: number) => string[]): TooltipComponentOption {
  return { trigger: 'axis', formatter: (hovered) => tooltipText(...linesAt([hovered].flat()[0].dataIndex)) }
}

export const chartTheme = computed(() => {
  const { text, muted, line, surface, control } = colours.value
  const axis = {
    axisLine: { lineStyle: { color: control } },
    axisTick: { lineStyle: { color: control } },
    axisLabel: { color: muted },
    nameTextStyle: { color: muted },
    splitLine: { lineStyle: { color: line } }
  }
  return {
    animation: false,
    color: Array.from({ length: 16 }, (_, index) => seriesColour(index)),
    textStyle: { fontFamily: FONT, color: text },
    legend: { textStyle: { color: text }, pageTextStyle: { color: muted }, pageIconColor: text },
    tooltip: {
      confine: true,
      backgroundColor: surface,
      borderColor: line,
      textStyle: { color: text, fontFamily: FONT }
    },
    categoryAxis: axis,
    valueAxis: axis,
    timeAxis: axis
  }
})
