import type { ImportCounts, ImportOptions, ImportPreview } from '@shared/api/importing'
import { inFile, Refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { Ambiguity } from '../sheets/ambiguity'
import type { Book } from '../sheets/read'
import type { Store } from '../store/store'
import { OpenQuestions } from './answers'
import { describe } from './describe'
import { examine, openBook } from './examine'
import { applyImport } from './imports'
import { undoImport } from './undo'

export type Step = 'reading' | 'checking' | 'saving' | 'undoing'

export interface SheetFile {
  id: number
  name: string
  bytes: Uint8Array
}

export type Job =
  { name: 'preview' | 'apply'; file: SheetFile; options: ImportOptions } | { name: 'undo'; importId: number }

export interface JobResults {
  preview: ImportPreview
  apply: ImportCounts
  undo: void
}

/** The long work of importing. It runs in the main thread for a small file, and in a worker for a large one. */
export class Jobs {
  private parsed?: { fileId: number; encoding?: string; book: Book }

  /** `tell` is called before each step. A transaction cannot yield, so progress is told between the steps. */
  async run(job: Job, store: Store, tell: (step: Step) => Promise<void>): Promise<JobResults[Job['name']]> {
    if (job.name === 'undo') {
      await tell('undoing')
      return store.write((db) => undoImport(db, job.importId))
    }
    const { file, options } = job
    await tell('reading')
    if (job.name === 'preview') return this.preview(file, options, store, tell)
    const book = await this.bookOf(file, options.encoding)
    await tell('saving')
    // The file is examined again, as the roster may have changed since the preview.
    return store.write((db) => inFile(file.name, () => applyImport(db, file.name, options, examine(db, book, options))))
  }

  private async preview(
    file: SheetFile,
    options: ImportOptions,
    store: Store,
    tell: (step: Step) => Promise<void>
  ): Promise<ImportPreview> {
    const preview: ImportPreview = {
      sheets: [],
      columns: [],
      skills: [],
      certificateKinds: [],
      proposals: [],
      encoding: options.encoding
    }
    try {
      const book = await this.bookOf(file, options.encoding)
      await tell('checking')
      preview.changes = store.read((db) => describe(db, examine(db, book, options, preview)))
    } catch (error) {
      // The open questions already show suggested answers, so the ambiguity that stopped the reading is asked first.
      if (error instanceof OpenQuestions && error.also instanceof Ambiguity) preview.question = error.also.question
      else if (error instanceof Ambiguity) preview.question = error.question
      else if (!(error instanceof Refusal)) throw error
      else preview.mistakes = error.reasons.map((cause) => message('input.at', { place: file.name, cause }))
    }
    return preview
  }

  private async bookOf({ id, bytes }: SheetFile, encoding?: string): Promise<Book> {
    if (this.parsed?.fileId !== id || this.parsed.encoding !== encoding)
      this.parsed = {
        fileId: id,
        encoding,
        book: await openBook(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding)
      }
    return this.parsed.book
  }
}
