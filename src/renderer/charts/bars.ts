import type { GridComponentOption, YAXisComponentOption } from 'echarts'

const LABEL_PIXELS = 150

/** The frame that charts of named, horizontal rows share. */
export function rowAxis(names: string[], labelPixels = LABEL_PIXELS): YAXisComponentOption {
  return {
    type: 'category',
    inverse: true,
    data: names,
    axisTick: { show: false },
    axisLabel: { interval: 0, width: labelPixels, overflow: 'truncate' }
  }
}

/** Makes room for the axes' labels, whatever their length. */
export function plotArea(top: number, right = 12): GridComponentOption {
  return { left: 4, right, top, bottom: 4, outerBoundsMode: 'same', outerBoundsContain: 'all' }
}

/** In pixels: roomy rows while they are few, and never too thin for their labels. */
export function heightFor(rows: number, margins: number): number {
  return margins + Math.max(rows * 20, Math.min(rows * 48, 260), 96)
}
