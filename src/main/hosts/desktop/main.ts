import { app, ipcMain, nativeTheme, type BrowserWindow } from 'electron'
import type { Reply } from '@shared/api/command'
import { message } from '@shared/text/message'
import { createApplication } from '../../application'
import type { Host } from '../../context'
import { COMMAND_CHANNEL, EVENT_CHANNEL } from './channels'
import { chooseFolders } from './folders'
import { desktopHost } from './host'
import { setMenu } from './menu'
import { APP_ADDRESS, prepareSession, startSession } from './session'
import { openWindow } from './window'

function start(folder: string): void {
  startSession()
  const applyPreferences = (): void => {
    nativeTheme.themeSource = context.preferences.values.theme
    setMenu(context, window.webContents)
  }
  const host: Host = { ...desktopHost(() => window), preferencesChanged: applyPreferences }
  const { context, dispatch, close } = createApplication(folder, host, (event) => {
    if (!window.isDestroyed() && !window.webContents.isCrashed()) window.webContents.send(EVENT_CHANNEL, event)
  })
  context.preferences.systemLanguage = app.getLocale()
  const window: BrowserWindow = openWindow(context)
  applyPreferences()

  ipcMain.handle(COMMAND_CHANNEL, ({ sender, senderFrame }, name: unknown, input: unknown): Reply | Promise<Reply> => {
    const fromApp =
      sender === window.webContents && senderFrame?.parent === null && senderFrame.url.startsWith(APP_ADDRESS)
    return fromApp ? dispatch(name, input) : { ok: false, reasons: [message('shell.wrongSender')] }
  })
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  window.on('closed', () => app.quit())
  app.on('will-quit', close)
  process.on('uncaughtExceptionMonitor', (error) => context.log.write('uncaught', error))
}

const folder = chooseFolders()
// The lock comes before SQLite is opened.
if (app.requestSingleInstanceLock()) {
  prepareSession()
  void app.whenReady().then(() => start(folder))
} else {
  app.quit()
}
