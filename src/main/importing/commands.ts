import { setImmediate } from 'node:timers/promises'
import type { importingCommands, ImportPreview } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import { inFile, Refusal, refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import { reading, type Context, type Handlers } from '../context'
import { Ambiguity } from '../sheets/ambiguity'
import type { Book } from '../sheets/read'
import { bytesOf, fileNameFor } from '../system/files'
import { describe } from './describe'
import { examine, openBook } from './examine'
import { historySheet, rosterSheet, sheetFile, templateSheet } from './export'
import { applyImport, listImports } from './imports'
import { undoImport } from './undo'

interface OpenFile {
  id: number
  name: string
  bytes: Buffer
  parsed?: { encoding?: string; book: Book }
}

const openFiles = new WeakMap<Context, OpenFile>()
let lastFileId = 0

function openFile(context: Context, fileId: number): OpenFile {
  const file = openFiles.get(context)
  if (file?.id !== fileId) throw refusal('importing.refused.closed')
  return file
}

async function bookOf(file: OpenFile, encoding?: string): Promise<Book> {
  if (!file.parsed || file.parsed.encoding !== encoding)
    file.parsed = { encoding, book: await openBook(file.bytes, encoding) }
  return file.parsed.book
}

type Step = 'reading' | 'checking' | 'saving' | 'undoing' | 'exporting'

/** A transaction cannot yield, so progress is told between the steps. */
async function inSteps<T>(
  context: Context,
  steps: Step[],
  work: (next: () => Promise<void>) => Promise<T>
): Promise<T> {
  let done = 0
  async function next(): Promise<void> {
    context.emit('shell.progress', {
      doing: message(`importing.doing.${steps[done]}`),
      done: ++done,
      total: steps.length + 1
    })
    await setImmediate()
  }
  try {
    await next()
    return await work(next)
  } finally {
    context.emit('shell.progress', null)
  }
}

export const importingHandlers: Handlers<typeof importingCommands> = {
  'importing.open': (file, context) => {
    openFiles.set(context, { id: ++lastFileId, name: file.name, bytes: bytesOf(file, LIMITS.sheetBytes) })
    return { fileId: lastFileId }
  },
  'importing.close': (_, context) => void openFiles.delete(context),
  'importing.preview': ({ fileId, options }, context) =>
    inSteps(context, ['reading', 'checking'], async (next) => {
      const [file, { store }] = [openFile(context, fileId), context]
      const preview: ImportPreview = { sheets: [], columns: [], skills: [], encoding: options.encoding }
      try {
        const book = await bookOf(file, options.encoding)
        await next()
        preview.changes = describe(store.read((db) => examine(db, book, options, preview)))
      } catch (error) {
        if (error instanceof Ambiguity) preview.question = error.question
        else if (!(error instanceof Refusal)) throw error
        else preview.mistakes = error.reasons.map((cause) => message('input.at', { place: file.name, cause }))
      }
      return preview
    }),
  'importing.apply': ({ fileId, options }, context) =>
    inSteps(context, ['reading', 'saving'], async (next) => {
      const file = openFile(context, fileId)
      const book = await bookOf(file, options.encoding)
      await next()
      // The file is examined again, as the roster may have changed since the preview.
      return context.store.write((db) =>
        inFile(file.name, () => applyImport(db, file.name, options.asOf, examine(db, book, options)))
      )
    }),
  'importing.list': reading(listImports),
  'importing.undo': ({ importId }, context) =>
    inSteps(context, ['undoing'], async () => context.store.write((db) => undoImport(db, importId))),
  'importing.export': async ({ what, format, asOf }, context) => {
    const t = translator(context.locale)
    const content = await inSteps(context, ['exporting'], () =>
      sheetFile(
        context.store.read((db) => (what === 'roster' ? rosterSheet(db, asOf, t) : historySheet(db, undefined, t))),
        format
      )
    )
    const title = t(`importing.sheetName.${what}`)
    return context.host.saveFile(fileNameFor(what === 'roster' ? `${title} ${asOf}` : title, format), content)
  },
  'importing.template': async ({ what, format }, { store, host, locale }) => {
    const sheet = store.read((db) => templateSheet(db, what, translator(locale)))
    return host.saveFile(fileNameFor(sheet.name, format), await sheetFile(sheet, format))
  }
}
