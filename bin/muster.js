#!/usr/bin/env node
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import nodeModule from 'node:module'
import { dirname, join } from 'node:path'

const require = nodeModule.createRequire(import.meta.url)
const launcher = require.resolve('./muster.js')
const bundle = join(dirname(launcher), '../out/main/cli.cjs')

/** better-sqlite3 crashes the process on anything older. */
const SQLITE_NODE = 22
const SQLITE_COMMANDS = ['app', 'roster', 'backup', 'restore']

/**
 * @param {string} text
 * @returns {never}
 */
function fail(text) {
  console.error(`muster: ${text}`)
  process.exit(1)
}

/** @returns {string | undefined} the Node that is installed with Muster */
function ownNode() {
  try {
    const manifest = require.resolve('node/package.json')
    const binary = join(dirname(manifest), require(manifest).bin.node)
    return existsSync(binary) ? binary : undefined
  } catch {
    return undefined
  }
}

/** @returns {void} */
function relaunch() {
  const node =
    ownNode() ?? fail(`this command needs Node ${SQLITE_NODE} or later. Install it, or run "npm rebuild node".`)
  const child = spawn(node, [launcher, ...process.argv.slice(2)], { stdio: 'inherit' })
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']))
    process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(`Node ${SQLITE_NODE} could not be started: ${error.message}`))
  child.on('exit', (code) => process.exit(code ?? 1))
}

if (!existsSync(bundle)) fail('Muster is not built yet. Run "npm ci && npm run build" first.')
if (parseInt(process.versions.node) < SQLITE_NODE && SQLITE_COMMANDS.includes(process.argv[2])) relaunch()
else require(bundle)
