import type { FileData } from '@shared/api/command'
import type { Question } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import { Refusal } from '@shared/refusal'
import { message, someOf } from '@shared/text/message'
import { bytesOf, readUserFile } from '../system/files'
import { Ambiguity } from './ambiguity'

/** Puts the file's name before each reason. A question becomes a refusal that names the flag which answers it. */
export function withFileNamed(file: string, error: unknown): unknown {
  if (!(error instanceof Refusal)) return error
  const reasons = error.reasons.map((cause) => message('input.at', { place: file, cause }))
  if (!(error instanceof Ambiguity)) return new Refusal(reasons)
  const { setting, choices } = error.question
  const flag = message(`importing.flag.${setting}`, { choices: someOf(choices.map(({ value }) => String(value))) })
  return new Refusal([...reasons, flag])
}

/** For the window, which puts a sheet's question to the user. */
export function readOrAsk<T>(file: FileData, read: (bytes: Buffer) => Promise<T>): Promise<T | { question: Question }> {
  return read(bytesOf(file, LIMITS.sheetBytes)).catch((error: unknown) => {
    if (error instanceof Ambiguity) return { question: error.question }
    throw withFileNamed(file.name, error)
  })
}

/** For the command line, where a question is a refusal that names the flag which answers it. */
export function readOrRefuse<T>(path: string, read: (bytes: Buffer) => Promise<T>): Promise<T> {
  return read(readUserFile(path, LIMITS.sheetBytes)).catch((error: unknown) => {
    throw withFileNamed(path, error)
  })
}
