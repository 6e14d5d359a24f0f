import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { app } from 'electron'
import { dataFolder } from '../../system/data-folder'

const PORTABLE_FOLDER = 'Muster data'

/** The Windows portable build always keeps its data beside itself; any other build does once that folder is there. */
function portableFolder(): string | undefined {
  const { PORTABLE_EXECUTABLE_DIR, APPIMAGE } = process.env
  if (PORTABLE_EXECUTABLE_DIR) return join(PORTABLE_EXECUTABLE_DIR, PORTABLE_FOLDER)
  const program = APPIMAGE || (process.platform === 'darwin' ? join(process.execPath, '../../..') : process.execPath)
  const folder = join(dirname(program), PORTABLE_FOLDER)
  return existsSync(folder) ? folder : undefined
}

/** Returns the data folder. Chromium's profile holds the single-instance lock, so each data folder gets its own. */
export function chooseFolders(): string {
  const portable = portableFolder()
  const folder = dataFolder(process.env.MUSTER_DATA || portable)
  if (!app.commandLine.hasSwitch('user-data-dir')) {
    const profile = `profile-${createHash('sha256').update(folder).digest('hex').slice(0, 12)}`
    app.setPath(
      'userData',
      folder === portable ? join(folder, 'profile') : join(app.getPath('appData'), 'Muster', profile)
    )
  }
  return folder
}
