import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

function installedModule(packageFolder: string): string | undefined {
  try {
    return dirname(createRequire(join(packageFolder, 'package.json')).resolve('electron/package.json'))
  } catch {
    return undefined
  }
}

/** Found by its files, because importing `electron` would start its download. */
export function electronBinary(packageFolder: string): string | undefined {
  const module = installedModule(packageFolder)
  const note = module && join(module, 'path.txt')
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH || (module && join(module, 'dist'))
  const binary = folder && join(folder, note && existsSync(note) ? readFileSync(note, 'utf8') : 'electron')
  return binary && existsSync(binary) ? binary : undefined
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}
