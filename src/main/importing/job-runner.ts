import { existsSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { serialQueue } from '@shared/queue'
import { Refusal } from '@shared/refusal'
import { message, type Message } from '@shared/text/message'
import type { Context } from '../context'
import { IMPORTER_ENTRY } from '../system/bundle'
import { Jobs, type Job, type JobResults, type Step } from './jobs'

export type WorkerReport =
  { step: Step } | { result: JobResults[Job['name']] } | { reasons: Message[] } | { fault: string }

/** Runs one application's import jobs, one after another, and shows their progress. */
export class JobRunner {
  private jobs = new Jobs()
  private worker?: Worker
  private readonly enqueue = serialQueue()

  constructor(private readonly context: Context) {}

  /** A large job goes to a thread of its own, since the window freezes while the main thread is busy. */
  run<Name extends Job['name']>(job: Job & { name: Name }, isLarge: boolean): Promise<JobResults[Name]> {
    // Run from its sources, as in the unit tests, Muster has no worker to start.
    const work = (): Promise<unknown> =>
      isLarge && existsSync(IMPORTER_ENTRY)
        ? this.inWorker(job)
        : this.jobs.run(job, this.context.store, (step) => this.tell(step))
    return this.enqueue(() => work().finally(() => this.context.emit('shell.progress', null))) as Promise<
      JobResults[Name]
    >
  }

  /** Frees the memory of the last file, once the jobs under way are done. */
  release(): void {
    void this.enqueue(async () => {
      this.jobs = new Jobs()
      void this.worker?.terminate()
      this.worker = undefined
    })
  }

  private async tell(step: Step): Promise<void> {
    const [done, total] = step === 'reading' ? [1, 3] : step === 'checking' || step === 'saving' ? [2, 3] : [1, 1]
    this.context.emit('shell.progress', { doing: message(`importing.doing.${step}`), done, total })
    await setImmediate()
  }

  private async inWorker(job: Job): Promise<unknown> {
    const { store, folder } = this.context
    const worker = (this.worker ??= new Worker(IMPORTER_ENTRY, { workerData: { folder } }))
    const result = await new Promise((resolve, reject) => {
      worker.removeAllListeners('message').removeAllListeners('error')
      worker.on('error', (error) => {
        this.worker = undefined
        reject(error)
      })
      worker.on('message', (report: WorkerReport) => {
        if ('step' in report) void this.tell(report.step)
        else if ('result' in report) resolve(report.result)
        else reject('reasons' in report ? new Refusal(report.reasons) : new Error(report.fault))
      })
      worker.unref()
      worker.postMessage(job)
    })
    // The store backs up only what it knows to have changed.
    if (job.name !== 'preview' && store.isOpen) store.write(() => undefined)
    return result
  }
}
