import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Message } from '@shared/text/message'
import type { Context } from './context'

export type Report = (done: number, total: number) => Promise<void>

/** Shows progress while `work` runs. Each report also lets other commands and the window's events through. */
export async function withProgress<T>(
  { emit }: Context,
  doing: Message,
  work: (report: Report) => Promise<T>
): Promise<T> {
  const report: Report = (done, total) => {
    emit('shell.progress', { doing, done, total })
    return nextTurn()
  }
  try {
    await report(0, 1)
    return await work(report)
  } finally {
    emit('shell.progress', null)
  }
}
