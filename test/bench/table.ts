import { gapOf } from '@shared/model/plan'
import type { Measurement } from './measure'

const WIDTHS = [7, 7, 6, 13, 13, 8]

const fixed = (value: number | null | undefined, digits: number) => value?.toFixed(digits) ?? '-'
export const verdict = (met: boolean) => (met ? 'met' : 'MISSED')

export const printLine = (name: string, cells: string[], remark: string) =>
  console.log(`${name.padEnd(18)}${cells.map((cell, at) => cell.padStart(WIDTHS[at] + 1)).join('')}  ${remark}`)

export function print(
  name: string,
  { bound, capped, cpuSeconds, fitness, megabytes, seconds }: Measurement,
  remark: string
) {
  const proven = fitness && bound ? `${(100 * gapOf(fitness, bound)).toFixed(4)}%` : '-'
  const times = [(capped ? '>' : '') + fixed(seconds, 2), fixed(cpuSeconds, 2)]
  printLine(name, [...times, fixed(megabytes, 0), fixed(fitness, 6), fixed(bound, 6), proven], remark)
}
