import { existsSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { electronBinary, hasDisplay } from '@main/hosts/cli/electron-binary'

export const ROOT = resolve(import.meta.dirname, '../../..')

export const electronPath = () => (hasDisplay() ? electronBinary(ROOT) : undefined)

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

export async function chromiumOptions() {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update']
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => BROWSERS.map((name) => join(folder, name)))
  const executablePath = process.env.MUSTER_CHROMIUM ?? onPath.find((path) => existsSync(path))
  if (executablePath) return { executablePath, args }
  if (process.platform !== 'linux') return { channel: process.platform === 'win32' ? 'msedge' : 'chrome', args }
  const { default: packaged } = await import('@sparticuz/chromium')
  return { executablePath: await packaged.executablePath(), args }
}
