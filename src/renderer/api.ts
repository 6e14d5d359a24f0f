import { getCurrentScope, onScopeDispose } from 'vue'
import type { CommandName, EventName, Events, Input, Output, SentEvent, Transport } from '@shared/api'
import type { Reply } from '@shared/api/command'
import { Refusal } from '@shared/refusal'
import { loopbackTransport } from './shell/loopback'

const transport = (window as { muster?: Transport }).muster ?? loopbackTransport()
const listeners = new Set<(event: SentEvent) => void>()
transport.listen((event) => listeners.forEach((listener) => listener(event)))

/** Sends a command to the main process. A refusal is thrown, and shown in a dialog unless the caller catches it. */
export async function call<Name extends CommandName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
  // Vue's proxies cannot cross to another process.
  const plain: unknown = input === undefined ? undefined : JSON.parse(JSON.stringify(input))
  const reply = transport.sendForJson
    ? (JSON.parse(await transport.sendForJson(name, plain)) as Reply)
    : await transport.send(name, plain)
  if (!reply.ok) throw new Refusal(reply.reasons)
  return reply.output as Output<Name>
}

/** Listens for as long as the calling component or store lives. */
export function on<Name extends EventName>(name: Name, handle: (data: Events[Name]) => void): void {
  const listener = (event: SentEvent): void => {
    if (event.name === name) handle(event.data as Events[Name])
  }
  listeners.add(listener)
  if (getCurrentScope()) onScopeDispose(() => listeners.delete(listener))
}
