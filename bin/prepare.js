// The set-up behind `npm start` and `npm test`. It runs before anything is installed, so it uses only Node.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const stamp = join(root, 'node_modules/.muster-installed')
const DOWNLOAD_MILLISECONDS = 180_000

/**
 * @param {string} command
 * @returns {void}
 */
function run(command) {
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

/** @returns {string} */
function lockHash() {
  return createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .digest('hex')
}

/** @returns {void} */
function install() {
  console.log('Installing and building. This takes a minute or two, once…')
  // npm warns of every tool that wants a newer Node than the system's, though they run on the one installed here.
  run('npm ci --include=dev --loglevel=error')
}

/** @returns {void} */
function fetchElectron() {
  const electron = join(root, 'node_modules/electron')
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH || existsSync(join(electron, 'path.txt'))) return
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return
  console.log('Downloading Electron…')
  const node = join(root, 'node_modules/node/bin/node')
  const { status } = spawnSync(node, [join(electron, 'install.js')], { timeout: DOWNLOAD_MILLISECONDS })
  if (status !== 0) console.log('Electron could not be downloaded. Going on without it.')
}

if (process.argv[2] === 'installed') {
  // npm calls this after an install, and before it packs a package, which has no lock file to compare.
  if (existsSync(join(root, 'package-lock.json'))) writeFileSync(stamp, lockHash())
} else {
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lockHash()) run('npm run build')
  else install()
  fetchElectron()
}
