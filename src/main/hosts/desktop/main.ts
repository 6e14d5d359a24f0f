import { app, BrowserWindow, ipcMain, protocol } from 'electron'
import { createApplication } from '../../application'
import { PRELOAD_FILE, RENDERER_FOLDER } from '../../system/bundle'
import { dataFolder } from '../../system/data-folder'
import { rendererFile } from '../renderer-files'
import { COMMAND_CHANNEL, EVENT_CHANNEL } from './channels'
import { desktopHost } from './host'

protocol.registerSchemesAsPrivileged([{ scheme: 'muster', privileges: { standard: true, secure: true } }])

void app.whenReady().then(() => {
  protocol.handle('muster', async (request) => {
    const file = await rendererFile(RENDERER_FOLDER, new URL(request.url).pathname)
    return file
      ? new Response(new Uint8Array(file.body), { headers: file.headers })
      : new Response(null, { status: 404 })
  })
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    useContentSize: true,
    webPreferences: { preload: PRELOAD_FILE, sandbox: true, contextIsolation: true, spellcheck: false }
  })
  const application = createApplication(
    dataFolder(),
    desktopHost(() => window),
    (event) => window.webContents.send(EVENT_CHANNEL, event)
  )
  ipcMain.handle(COMMAND_CHANNEL, (_, name: unknown, input: unknown) => application.dispatch(name, input))
  void window.loadURL('muster://app/')
})
