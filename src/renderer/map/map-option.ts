import type { EChartsOption, LinesSeriesOption, ScatterSeriesOption } from 'echarts'
import { tooltipText } from '../charts/echarts'
import { t } from '../i18n'
import { colours } from '../shell/theme'
import type { Arrow, Frame, Place } from './map-layout'

export const LEGEND_PIXELS = 28

function sizeText({ kind, size }: Place): string {
  return t(kind === 'base' ? 'common.people' : 'common.posts', { count: size })
}

function markers(kind: Place['kind'], all: readonly Place[]): ScatterSeriesOption {
  const { text, surface, accent, muted } = colours.value
  const places = all.filter((place) => place.kind === kind)
  const largest = Math.max(1, ...all.map((place) => place.size))
  return {
    type: 'scatter',
    name: t(`common.${kind}`),
    symbol: kind === 'base' ? 'rect' : 'circle',
    z: 3,
    itemStyle: { color: kind === 'base' ? muted : accent, borderColor: surface, opacity: 1 },
    data: places.map(({ point, size }) => ({ value: point, symbolSize: 8 + 16 * Math.sqrt(size / largest) })),
    label: {
      show: true,
      position: kind === 'base' ? 'bottom' : 'top',
      color: text,
      textBorderColor: surface,
      textBorderWidth: 3,
      width: 170,
      overflow: 'truncate',
      formatter: ({ dataIndex }) => places[dataIndex].name
    },
    labelLayout: { hideOverlap: true },
    tooltip: {
      // One town can be a site in several scenarios, and its markers then lie on top of each other.
      formatter: ({ dataIndex }) =>
        tooltipText(
          ...places
            .filter(({ point }) => String(point) === String(places[dataIndex].point))
            .map((place) => `${place.name}: ${sizeText(place)}`)
        )
    }
  }
}

function arrows(kind: Place['kind'], all: readonly Arrow[]): LinesSeriesOption[] {
  const flows = all.filter(({ from }) => from.kind === kind)
  if (flows.length === 0) return []
  const color = kind === 'base' ? colours.value.muted : colours.value.accent
  const series: LinesSeriesOption = {
    type: 'lines',
    name: t(kind === 'base' ? 'situation.map.dispatch' : 'situation.map.redispatch'),
    coordinateSystem: 'cartesian2d',
    z: 1,
    color,
    lineStyle: { color, opacity: 0.55, curveness: 0.15, type: kind === 'base' ? 'solid' : 'dashed' },
    data: flows.map(({ from, to, people }) => ({
      coords: [from.point, to.point],
      lineStyle: { width: 1 + (6 * people) / all[0].people }
    })),
    tooltip: {
      formatter: ({ dataIndex }) => {
        const { from, to, people } = flows[dataIndex]
        return tooltipText(`${from.name} → ${to.name}`, t('common.people', { count: people }))
      }
    }
  }
  return [series]
}

export function mapOption(places: readonly Place[], flows: readonly Arrow[], frame: Frame): EChartsOption {
  const hidden = { show: false }
  const axis = { type: 'value', interval: frame.square, axisLabel: hidden, axisTick: hidden, axisLine: hidden } as const
  const lines = [...arrows('base', flows), ...arrows('site', flows)]
  const dots = [markers('base', places), markers('site', places)]
  const dashes = 'path://M0 0h6v2H0zM9 0h6v2H9zM18 0h6v2h-6z'
  return {
    grid: { left: 0, right: 0, top: 0, bottom: LEGEND_PIXELS },
    legend: {
      bottom: 0,
      data: [
        ...dots.map(({ name }) => String(name)),
        ...lines.map(({ name, lineStyle }) => ({
          name: String(name),
          icon: lineStyle?.type === 'dashed' ? dashes : 'path://M0 0h24v2H0z'
        }))
      ]
    },
    tooltip: { trigger: 'item' },
    xAxis: { ...axis, min: frame.west, max: frame.east },
    yAxis: { ...axis, min: frame.south, max: frame.north },
    series: [...lines, ...dots]
  }
}
