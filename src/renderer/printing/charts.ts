import { init } from 'echarts/core'
import { seriesColour } from '../charts/palette'
import '../charts/echarts'
import { FONT } from '../shell/theme'
import { loadFontsFor } from './fonts'
import type { Block, ChartBlock, PageBlock } from './printout'

const INK = '#000'
const AXIS = {
  axisLine: { lineStyle: { color: INK } },
  axisTick: { lineStyle: { color: INK } },
  axisLabel: { color: INK, fontSize: 10 },
  nameTextStyle: { color: INK, fontSize: 10 },
  splitLine: { lineStyle: { color: '#ddd' } }
}
const PRINT_THEME = {
  color: Array.from({ length: 16 }, (_, index) => seriesColour(index)),
  textStyle: { fontFamily: FONT, color: INK },
  legend: { textStyle: { color: INK, fontSize: 10 } },
  categoryAxis: AXIS,
  valueAxis: AXIS,
  timeAxis: AXIS
}

/** This must match the gap of `.p-columns` in paper.css. */
const COLUMN_GAP = 14

async function svgOf({ option, height }: ChartBlock, width: number): Promise<string> {
  await loadFontsFor(JSON.stringify(option))
  const chart = init(null, PRINT_THEME, { renderer: 'svg', ssr: true, width, height })
  try {
    chart.setOption({ ...option, animation: false })
    return chart.renderToSVGString()
  } finally {
    chart.dispose()
  }
}

/** The same blocks, with each chart drawn for the width that it gets. */
export async function withDrawnCharts(blocks: readonly Block[], width: number): Promise<PageBlock[]> {
  const drawn: PageBlock[] = []
  for (const block of blocks) {
    if (block.kind === 'chart') {
      drawn.push({ kind: 'chart', caption: block.caption, height: block.height, svg: await svgOf(block, width) })
    } else if (block.kind === 'columns' || block.kind === 'slip') {
      const across = block.kind === 'columns' ? block.blocks.length : 1
      const share = Math.floor((width - COLUMN_GAP * (across - 1)) / across)
      drawn.push({ ...block, blocks: await withDrawnCharts(block.blocks, share) })
    } else drawn.push(block)
  }
  return drawn
}
