// Loaded into the served app before it starts. It takes each new time from a file, and removes the file to say so.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

const file = process.env.MUSTER_TEST_CLOCK
// The solver's processes must not take the file.
delete process.env.MUSTER_TEST_CLOCK
const Real = Date

function follow() {
  if (!existsSync(file)) return
  const ahead = Number(readFileSync(file, 'utf8')) - Real.now()
  globalThis.Date = new Proxy(Real, {
    construct: (target, given) => Reflect.construct(target, given.length ? given : [Real.now() + ahead]),
    get: (target, name) => (name === 'now' ? () => Real.now() + ahead : target[name])
  })
  rmSync(file)
}

if (file && isMainThread) setInterval(follow, 100).unref()
