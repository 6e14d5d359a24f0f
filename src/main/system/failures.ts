import { Refusal, refusal } from '@shared/refusal'
import { message, type Message, type MessageKey, type MessageParams } from '@shared/text/message'

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

const CAUSES: [RegExp, MessageKey][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, 'store.diskFull'],
  [/^(EROFS|EACCES|EPERM|SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM)/, 'store.noAccess'],
  [/^(SQLITE_IOERR|EIO)/, 'store.diskFault'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED|EBUSY)/, 'store.busy'],
  [/^ENOENT/, 'store.notFound'],
  [/^(ENOTDIR|EEXIST)/, 'store.notFolder'],
  [/^EISDIR/, 'store.isFolder'],
  [/^ENAMETOOLONG/, 'store.nameTooLong']
]

/** What to tell the user about a failure at a file or folder. Undefined for a fault in Muster itself. */
export function reasonsFor(error: unknown, place: string): Message[] | undefined {
  if (error instanceof Refusal) return error.reasons
  const cause = CAUSES.find(([pattern]) => pattern.test(errorCode(error)))
  return cause && [message('input.at', { place, cause: message(cause[1]) })]
}

export function refusalAt(place: string, cause: MessageKey, params?: MessageParams): Refusal {
  return refusal('input.at', { place, cause: message(cause, params) })
}

/** Turns a failure of the disk or the database at `place` into a refusal. Any other error stays as it is. */
export function asRefusal(error: unknown, place: string): unknown {
  const reasons = error instanceof Refusal ? undefined : reasonsFor(error, place)
  return reasons ? new Refusal(reasons) : error
}

export function atPlace<T>(place: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw asRefusal(error, place)
  }
}
