import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

function userDataRoot(): string {
  const { APPDATA, XDG_DATA_HOME } = process.env
  if (process.platform === 'win32') return APPDATA || join(homedir(), 'AppData', 'Roaming')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support')
  return XDG_DATA_HOME || join(homedir(), '.local', 'share')
}

/** The one folder that the app and the command line keep everything in. */
export function dataFolder(chosen?: string): string {
  return resolve(chosen || process.env.MUSTER_DATA || join(userDataRoot(), 'Muster', 'data'))
}
