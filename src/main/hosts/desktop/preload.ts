import { contextBridge, ipcRenderer } from 'electron'
import type { SentEvent, Transport } from '@shared/api'
import { COMMAND_CHANNEL, EVENT_CHANNEL } from './channels'

const transport: Transport = {
  send: (name, input) => ipcRenderer.invoke(COMMAND_CHANNEL, name, input),
  sendForJson: async (name, input) => JSON.stringify(await transport.send(name, input)),
  listen: (listener) => void ipcRenderer.on(EVENT_CHANNEL, (_, event: SentEvent) => listener(event))
}

contextBridge.exposeInMainWorld('muster', transport)
