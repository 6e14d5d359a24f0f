import { solve } from '@main/solver/solve'
import { problemOf } from '@shared/model/problem'

/** The solver without its process, whose start would take most of the test's time. */
export function solverInProcess(onReport) {
  queueMicrotask(() => onReport({ kind: 'ready' }))
  return {
    kill() {},
    send: (job) =>
      solve(problemOf(job.case), job.options, () => {}).then(
        (solution) => onReport({ kind: 'solved', solution }),
        (error) => onReport({ kind: 'refused', reasons: error.reasons ?? [{ key: String(error.stack) }] })
      )
  }
}
