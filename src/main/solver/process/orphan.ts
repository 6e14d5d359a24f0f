import { Worker } from 'node:worker_threads'

const WATCH = `
  const parent = require('node:worker_threads').workerData
  setInterval(() => {
    try {
      if (process.ppid === parent) return process.kill(parent, 0)
    } catch {}
    process.kill(process.pid, 'SIGKILL')
  }, 500)`

/** Plain Node leaves a child running when its parent is killed, and a busy solver would never notice. A thread does. */
export function endWithParent(): void {
  new Worker(WATCH, { eval: true, workerData: process.ppid }).unref()
}
