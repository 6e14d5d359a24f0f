import { message, type Message, type MessageKey, type MessageParams } from './text/message'
import { translator } from './text/translate'

/** An expected failure, with reasons written for the user. Any other error is a fault in Muster. */
export class Refusal extends Error {
  override readonly name = 'Refusal'

  constructor(readonly reasons: Message[]) {
    super(reasons.map((reason) => translator('en')(reason)).join('\n'))
  }
}

export function refusal(key: MessageKey, params?: MessageParams): Refusal {
  return new Refusal([message(key, params)])
}

/** Runs `read`, and puts the file's name before each reason that it is refused for. */
export function inFile<T>(file: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    throw new Refusal(error.reasons.map((cause) => message('input.at', { place: file, cause })))
  }
}
