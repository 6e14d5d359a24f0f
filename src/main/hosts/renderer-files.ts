import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // Naive UI and ECharts write their styles into the page.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'"
].join('; ')

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2']
])

interface ServedFile {
  body: Buffer
  headers: Record<string, string>
}

/** A file of the built renderer, or undefined for any path that is not one. */
export async function rendererFile(folder: string, urlPath: string): Promise<ServedFile | undefined> {
  try {
    const path = join(folder, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath))
    const type = TYPES.get(extname(path))
    if (!type || !path.startsWith(folder + sep)) return undefined
    const headers = {
      'content-type': type,
      'content-security-policy': CONTENT_SECURITY_POLICY,
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer'
    }
    return { body: await readFile(path), headers }
  } catch {
    return undefined
  }
}
