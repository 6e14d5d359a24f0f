import { fork } from 'node:child_process'
import type { SolverReport } from './protocol'
import type { StartSolver } from './run'

/** Runs solves in a child of plain Node, for hosts that have no Electron. */
export function childSolver(entryFile: string): StartSolver {
  return (onReport, onExit) => {
    const child = fork(entryFile, { execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] })
    const kill = (): void => void child.kill('SIGKILL')
    process.once('exit', kill)
    child.on('message', (report) => onReport(report as SolverReport))
    child.on('error', onExit)
    child.on('close', () => {
      process.off('exit', kill)
      onExit()
    })
    return { send: (job) => void child.send(job), kill }
  }
}
