import { randomBytes, timingSafeEqual } from 'node:crypto'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { SentEvent } from '@shared/api'
import { LIMITS } from '@shared/limits'
import { createApplication } from '../../application'
import type { Host } from '../../context'
import { childSolver } from '../../solver/process/child'
import { rendererFile } from '../renderer-files'

/** The largest file that a command carries, in base64, with room for the rest of it. */
const BODY_BYTES = Math.ceil((LIMITS.jsonBytes * 4) / 3) + 65_536

interface LoopbackOptions {
  dataFolder: string
  rendererFolder: string
  solverEntry: string
  /** 0 takes any free port. */
  port: number
}

interface Loopback {
  /** Holds the token, without which no command is taken. */
  address: string
  close(): void
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8', connection: 'close' }).end(text)
}

async function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  if (Number(request.headers['content-length']) > BODY_BYTES) return undefined
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > BODY_BYTES) return undefined
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Serves the same commands and the same renderer as the desktop app, to this computer alone. */
export async function serveOnLoopback(options: LoopbackOptions): Promise<Loopback> {
  const token = randomBytes(24).toString('hex')
  const listeners = new Set<ServerResponse>()
  const send = (event: SentEvent): void =>
    listeners.forEach((listener) => listener.write(`data: ${JSON.stringify(event)}\n\n`))
  const host: Host = {
    kind: 'browser',
    startSolver: childSolver(options.solverEntry),
    saveFile: async (name, content) => {
      send({ name: 'shell.download', data: { name, base64: Buffer.from(content).toString('base64') } })
      return name
    }
  }
  const application = createApplication(options.dataFolder, host, send)
  let authority = ''

  function hasToken(url: URL): boolean {
    const given = Buffer.from(url.searchParams.get('token') ?? '')
    return given.length === token.length && timingSafeEqual(given, Buffer.from(token))
  }

  async function answerCommand(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = await readBody(request)
    if (!body) return refuse(response, 413, 'The request is too large.')
    const { name, input } = JSON.parse(body.toString()) as { name: unknown; input: unknown }
    const reply = JSON.stringify(await application.dispatch(name, input))
    response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' }).end(reply)
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const origin = `http://${authority}`
    if (request.headers.host !== authority) return refuse(response, 403, 'Wrong host.')
    if ((request.headers.origin ?? origin) !== origin) return refuse(response, 403, 'Wrong origin.')
    const url = new URL(request.url ?? '/', origin)
    const route = `${request.method} ${url.pathname}`
    // Scripts, styles and fonts hold no data, and a browser asks for them without the token.
    if (!url.pathname.startsWith('/assets/') && !hasToken(url)) {
      return refuse(response, 401, 'Open the whole address that Muster printed, with its token.')
    }
    if (route === 'POST /command') return answerCommand(request, response)
    if (route === 'GET /events') {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }).flushHeaders()
      listeners.add(response)
      return void response.on('close', () => listeners.delete(response))
    }
    const file = request.method === 'GET' ? await rendererFile(options.rendererFolder, url.pathname) : undefined
    if (file) response.writeHead(200, file.headers).end(file.body)
    else refuse(response, 404, 'Not found.')
  }

  const server = createServer((request, response) => {
    answer(request, response).catch(() => refuse(response, 400, 'The request could not be read.'))
  })
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(options.port, '127.0.0.1', resolve))
  authority = `127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    address: `http://${authority}/?token=${token}`,
    close() {
      server.close()
      server.closeAllConnections()
      application.close()
    }
  }
}
