import type { importingCommands } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import { reading, type Context, type Handlers } from '../context'
import { withProgress } from '../long-command'
import { countPeople } from '../roster/people'
import { bytesOf, fileNameFor } from '../system/files'
import { historySheet, rosterSheet, sheetFile, templateSheet } from './export'
import { listImports } from './imports'
import { JobRunner } from './job-runner'
import type { SheetFile } from './jobs'

/** A smaller job stays in the main thread, since starting a worker would take about as long as the job. */
const LARGE = { bytes: 64 * 1024, people: 2_000, records: 5_000 }

const sessions = new WeakMap<Context, { runner: JobRunner; file?: SheetFile }>()
let lastFileId = 0

function sessionOf(context: Context): { runner: JobRunner; file?: SheetFile } {
  const session = sessions.get(context) ?? { runner: new JobRunner(context) }
  sessions.set(context, session)
  return session
}

function openFile(context: Context, fileId: number): { runner: JobRunner; file: SheetFile; isLarge: boolean } {
  const { runner, file } = sessionOf(context)
  if (file?.id !== fileId) throw refusal('importing.refused.closed')
  return { runner, file, isLarge: file.bytes.length > LARGE.bytes || context.store.read(countPeople) > LARGE.people }
}

export const importingHandlers: Handlers<typeof importingCommands> = {
  'importing.open': (file, context) => {
    sessionOf(context).file = { id: ++lastFileId, name: file.name, bytes: bytesOf(file, LIMITS.sheetBytes) }
    return { fileId: lastFileId }
  },
  'importing.close': (_, context) => {
    const session = sessionOf(context)
    session.file = undefined
    session.runner.release()
  },
  'importing.preview': ({ fileId, options }, context) => {
    const { runner, file, isLarge } = openFile(context, fileId)
    return runner.run<'preview'>({ name: 'preview', file, options }, isLarge)
  },
  'importing.apply': ({ fileId, options }, context) => {
    const { runner, file, isLarge } = openFile(context, fileId)
    return runner.run<'apply'>({ name: 'apply', file, options }, isLarge)
  },
  'importing.list': reading(listImports),
  'importing.undo': ({ importId }, context) => {
    const { runner } = sessionOf(context)
    const past = context.store.read(listImports).find(({ id }) => id === importId)
    const isLarge = past !== undefined && past.addedPeople + past.changedPeople + past.entries > LARGE.records
    return runner.run({ name: 'undo', importId }, isLarge).finally(() => runner.release())
  },
  'importing.export': async ({ what, format, asOf }, context) => {
    const t = translator(context.locale)
    const content = await withProgress(context, message('importing.doing.exporting'), () => {
      const sheet = context.store.read((db) =>
        what === 'roster' ? rosterSheet(db, asOf, t) : historySheet(db, undefined, t)
      )
      return sheetFile(sheet, format)
    })
    const title = t(`importing.sheetName.${what}`)
    return context.host.saveFile(fileNameFor(what === 'roster' ? `${title} ${asOf}` : title, format), content)
  },
  'importing.template': async ({ what, format }, { store, host, locale }) => {
    const sheet = store.read((db) => templateSheet(db, what, translator(locale)))
    return host.saveFile(fileNameFor(sheet.name, format), await sheetFile(sheet, format))
  }
}
