const TURN_MILLISECONDS = 25

/** A message, unlike a timer, is not slowed down while the window is in the background. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })
}

/** Await the returned function often in long work: it lets the window answer, and throws once `signal` is aborted. */
export function pacer(signal: AbortSignal): () => Promise<void> {
  let turnStart = performance.now()
  return async () => {
    if (performance.now() - turnStart > TURN_MILLISECONDS) {
      await nextTask()
      turnStart = performance.now()
    }
    signal.throwIfAborted()
  }
}
