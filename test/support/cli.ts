import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { ROOT } from './cases'

export const LAUNCHER = resolve(ROOT, 'bin/muster.js')

/** Runs the built command line as a real process. */
export function muster(args: string[], env = {}) {
  const options = { encoding: 'utf8', env: { ...process.env, ...env }, maxBuffer: 1 << 28 } as const
  const { status, stdout, stderr } = spawnSync(process.execPath, [LAUNCHER, ...args], options)
  return { status, stdout, stderr }
}
