import { app, protocol, session } from 'electron'
import { RENDERER_FOLDER } from '../../system/bundle'
import { rendererFile } from '../renderer-files'

const SCHEME = 'muster'
export const APP_ADDRESS = `${SCHEME}://app/`

/** Must be called before the app is ready. */
export function prepareSession(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  // Looking for a proxy is itself a network request.
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-attach-webview', (event) => event.preventDefault())
    // Moving between screens changes only the fragment, which is no navigation. Reloading is one, to the same address.
    contents.on('will-navigate', (event, address) => {
      if (address.split('#')[0] !== APP_ADDRESS) event.preventDefault()
    })
  })
}

/** Serves the renderer, and shuts off everything else that a page could reach. */
export function startSession(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(APP_ADDRESS) ? await rendererFile(RENDERER_FOLDER, new URL(url).pathname) : undefined
    return file
      ? new Response(new Uint8Array(file.body), { headers: file.headers })
      : new Response(null, { status: 404 })
  })
  const { defaultSession } = session
  // The spellchecker downloads a dictionary for each language on its list.
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  defaultSession.webRequest.onBeforeRequest(({ url }, respond) => {
    respond({ cancel: ![APP_ADDRESS, 'data:', `blob:${APP_ADDRESS}`].some((start) => url.startsWith(start)) })
  })
}
