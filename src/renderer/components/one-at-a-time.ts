/** Ignores a call that comes while the last one is still at work, as the second of a double Enter or click does. */
export function oneAtATime(work: () => unknown): () => Promise<void> {
  let busy = false
  return async () => {
    if (busy) return
    busy = true
    try {
      await work()
    } finally {
      busy = false
    }
  }
}
