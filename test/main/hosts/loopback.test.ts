import { mkdirSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { serveOnLoopback } from '@main/hosts/browser/server'
import { temporaryFolder } from '../../support/folders'

const LIST = JSON.stringify({ name: 'incidents.list' })

async function serve() {
  const folder = temporaryFolder()
  const rendererFolder = join(folder, 'renderer')
  mkdirSync(join(rendererFolder, 'assets'), { recursive: true })
  writeFileSync(join(rendererFolder, 'index.html'), 'the app')
  writeFileSync(join(folder, 'outside.js'), 'private')
  const loopback = await serveOnLoopback({ dataFolder: join(folder, 'data'), rendererFolder, solverEntry: '', port: 0 })
  onTestFinished(() => loopback.close())
  const { hostname, port, search } = new URL(loopback.address)

  function send(path, { body = undefined, headers = {}, write = (sending) => sending.end(body) } = {}) {
    return new Promise((resolve, reject) => {
      const method = path.startsWith('/command') ? 'POST' : 'GET'
      const sending = request({ hostname, port, path, method, headers, agent: false }, async (response) => {
        resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') })
      })
      write(sending.on('error', reject))
    })
  }
  return { send, hostname, search }
}

test('with its token, the host serves the app under a content security policy and answers commands', async () => {
  const { send, hostname, search } = await serve()
  expect(hostname).toBe('127.0.0.1')
  const page = await send(`/${search}`)
  expect(page.text).toBe('the app')
  expect(page.headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';")
  expect(JSON.parse((await send(`/command${search}`, { body: LIST })).text)).toEqual({ ok: true, output: [] })
})

test.each(['', '?token=', `?token=${'0'.repeat(48)}`])('the token %j is refused', async (search) => {
  const { send } = await serve()
  for (const path of ['/', '/events', '/command']) expect((await send(path + search)).status).toBe(401)
})

test.each([{ host: 'muster.invalid' }, { origin: 'http://muster.invalid' }, { origin: 'null' }])(
  'a request with the header %j is refused',
  async (headers) => {
    const { send, search } = await serve()
    expect((await send(`/command${search}`, { body: LIST, headers })).status).toBe(403)
  }
)

test('an oversized body is refused before it is read', async () => {
  const { send, search } = await serve()
  const headers = { 'content-length': 200 * 2 ** 20 }
  expect((await send(`/command${search}`, { headers, write: (sending) => sending.flushHeaders() })).status).toBe(413)
})

test.each([
  '/../outside.js',
  '/assets/..%2f..%2foutside.js',
  '/assets/%2e%2e/%2e%2e/outside.js',
  '/assets/%00.js',
  '/assets/%'
])('the path %s reaches no file', async (path) => {
  const { send, search } = await serve()
  expect((await send(path + search)).status).toBe(404)
})

test('a broken body, an unknown command and a wrong input are each refused', async () => {
  const { send, search } = await serve()
  const reasons = async (command) =>
    JSON.parse((await send(`/command${search}`, { body: JSON.stringify(command) })).text).reasons
  expect((await send(`/command${search}`, { body: '{' })).status).toBe(400)
  expect(await reasons({ name: 'constructor' })).toEqual([{ key: 'shell.unknownCommand' }])
  expect(await reasons({ name: 'incidents.get', input: { incidentId: '1' } })).toMatchObject([
    { params: { place: 'incidentId', cause: { key: 'input.wrongType' } } }
  ])
})
