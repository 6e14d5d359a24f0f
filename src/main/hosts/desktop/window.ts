import { join } from 'node:path'
import { BrowserWindow, dialog, nativeTheme, screen } from 'electron'
import { translator } from '@shared/text/translate'
import type { Context } from '../../context'
import { PACKAGE_FOLDER, PRELOAD_FILE } from '../../system/bundle'
import { APP_ADDRESS } from './session'
import { rememberedState, rememberState } from './window-state'

/** A second crash this soon after the first would probably repeat for ever on the same screen. */
const REPEAT_MILLISECONDS = 10_000

function recoverFromCrashes(window: BrowserWindow, context: Context): void {
  let lastCrash = -Infinity
  window.webContents.on('render-process-gone', (_, { reason }) => {
    context.log.write(`renderer gone: ${reason}`)
    const repeated = Date.now() - lastCrash < REPEAT_MILLISECONDS
    lastCrash = Date.now()
    // Loading from inside this event can crash the main process too.
    setTimeout(() => {
      if (window.isDestroyed()) return
      if (!repeated) return window.webContents.reload()
      dialog.showErrorBox('Muster', translator(context.locale)('shell.crashedAgain'))
      void window.loadURL(APP_ADDRESS)
    })
  })
}

export function openWindow(context: Context): BrowserWindow {
  const remembered = rememberedState()
  const { workAreaSize } = screen.getPrimaryDisplay()
  const window = new BrowserWindow({
    ...(remembered?.bounds ?? {
      width: Math.min(1440, workAreaSize.width),
      height: Math.min(900, workAreaSize.height)
    }),
    minWidth: 1000,
    minHeight: 600,
    title: 'Muster',
    icon: join(PACKAGE_FOLDER, 'resources/icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12161c' : '#f3f5f8',
    webPreferences: {
      preload: PRELOAD_FILE,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false
    }
  })
  if (remembered?.maximized) window.maximize()
  window.on('close', () => rememberState(window))
  recoverFromCrashes(window, context)
  window.loadURL(APP_ADDRESS).catch((error: unknown) => context.log.write('the window did not load', error))
  return window
}
