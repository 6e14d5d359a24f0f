import { z } from 'zod'
import { LIMITS } from '../limits'
import type { Message } from '../text/message'

export interface Command<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input
  /** Never set: it only carries the type. */
  output?: Output
}

/** Declares a command. Input and output are plain JSON data: no Map, Date, Infinity or bytes. */
export function takes<Input extends z.ZodType>(input: Input): { returns: <Output>() => Command<Input, Output> } {
  return { returns: () => ({ input }) }
}

export type OutputOf<C extends Command> = C extends Command<z.ZodType, infer Output> ? Output : never

/** Thrown errors lose their fields between processes, so a failure travels as data. */
export type Reply<Output = unknown> = { ok: true; output: Output } | { ok: false; reasons: Message[] }

export const nothing = z.void()
export const rowId = z.number().int().positive()

export const fileSchema = z.object({ name: z.string().max(LIMITS.textLength), base64: z.string() })
export type FileData = z.output<typeof fileSchema>

/** The name that a file was saved under, or null if the user cancelled. */
export type SavedAs = string | null
