import type { printingCommands } from '@shared/api/printing'
import { refusal } from '@shared/refusal'
import { LANGUAGE_TAGS } from '@shared/text/format'
import type { Handlers, Host } from '../context'
import { fileNameFor } from '../system/files'
import type { PrintWindow } from './print-window'

interface Job {
  id: number
  title: string
  window: PrintWindow
}

const lastJobs = new WeakMap<Host, Job>()

function jobOf(host: Host, id: number): Job {
  const job = lastJobs.get(host)
  if (job?.id !== id) throw refusal('printing.stopped')
  return job
}

export const printingHandlers: Handlers<typeof printingCommands> = {
  'printing.begin': ({ title, paper }, { host, locale }) => {
    if (!host.openPrintWindow) throw refusal('printing.browserHint')
    const last = lastJobs.get(host)
    last?.window.close()
    const id = (last?.id ?? 0) + 1
    lastJobs.set(host, { id, title, window: host.openPrintWindow({ title, paper, language: LANGUAGE_TAGS[locale] }) })
    return id
  },
  'printing.addPages': ({ jobId, pages }, { host }) => jobOf(host, jobId).window.addPages(pages),
  'printing.finish': async ({ jobId, to }, { host }) => {
    const { title, window } = jobOf(host, jobId)
    try {
      if (to === 'pdf') return await host.saveFile(fileNameFor(title, 'pdf'), await window.toPdf())
      await window.print()
      return null
    } finally {
      window.close()
    }
  },
  'printing.cancel': ({ jobId }, { host }) => {
    const job = lastJobs.get(host)
    if (job?.id === jobId) job.window.close()
  }
}
