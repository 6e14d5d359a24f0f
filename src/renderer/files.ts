import type { FileData, SavedAs } from '@shared/api/command'
import { megabytes } from '@shared/limits'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { t } from './i18n'
import { notify } from './shell/feedback'

/** Shows the system's file dialog. `accept` lists extensions, as ".csv,.xlsx". */
export function chooseFile(accept: string): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept })
    input.addEventListener('change', () => resolve(input.files?.[0]))
    input.addEventListener('cancel', () => resolve(undefined))
    input.click()
  })
}

export function fileData(file: File, limitBytes: number): Promise<FileData> {
  return new Promise((resolve, reject) => {
    const refuse = (cause: ReturnType<typeof message>): void => reject(refusal('input.at', { place: file.name, cause }))
    if (file.size > limitBytes) return refuse(message('input.fileTooBig', { limit: megabytes(limitBytes) }))
    const reader = new FileReader()
    reader.onerror = () => refuse(message('shell.unreadable'))
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).split(',')[1] ?? '' })
    reader.readAsDataURL(file)
  })
}

export function download({ name, base64 }: FileData): void {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

export function announceSaved(name: SavedAs): void {
  if (name !== null) notify(t('common.saved', { name }))
}
