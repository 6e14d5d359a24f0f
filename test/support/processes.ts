import { execFileSync } from 'node:child_process'

function processes() {
  const lines = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' })
    .trim()
    .split('\n')
  return lines
    .map((line) => line.trim().split(/\s+/))
    .map(([pid, parent, state, ...words]) => ({
      pid: Number(pid),
      parent: Number(parent),
      state,
      command: words.join(' ')
    }))
    .filter(({ state }) => !state.startsWith('Z'))
}

export const canListProcesses = process.platform !== 'win32'

export const isRunning = (pid: number) => processes().some((found) => found.pid === pid)

/** Solver processes that descend from this test's own process, and so are its own to end. */
export function ownSolvers() {
  const all = processes()
  const parents = new Map(all.map(({ pid, parent }) => [pid, parent]))
  const isOwn = (pid?: number): boolean => pid === process.pid || (Boolean(pid) && isOwn(parents.get(pid!)))
  return all.filter(({ pid, command }) => command.endsWith('solver.cjs') && isOwn(pid))
}
