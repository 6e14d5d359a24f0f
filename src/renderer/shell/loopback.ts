import type { SentEvent, Transport } from '@shared/api'
import type { Reply } from '@shared/api/command'
import { message } from '@shared/text/message'

/** Reaches the browser host. The page's own address carries the token. */
export function loopbackTransport(): Transport {
  const events = new EventSource(`/events${location.search}`)
  // A command sent before the stream is open could lose its first events.
  const listening = new Promise((resolve) => (events.onopen = events.onerror = resolve))
  return {
    async send(name, input) {
      await listening
      const body = JSON.stringify({ name, input })
      const response = await fetch(`/command${location.search}`, { method: 'POST', body }).catch(() => undefined)
      if (response?.ok) return (await response.json()) as Reply
      return { ok: false, reasons: [message(response?.status === 413 ? 'shell.tooLarge' : 'shell.disconnected')] }
    },
    listen: (listener) =>
      events.addEventListener('message', ({ data }) => listener(JSON.parse(data as string) as SentEvent))
  }
}
