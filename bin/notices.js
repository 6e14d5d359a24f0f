// Writes THIRD-PARTY-NOTICES.txt from the packages that the last build bundled and those that ship beside it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'

/** @typedef {{ name: string, identifier?: string, text?: string }} Notice */

const BESIDE_THE_BUNDLES = ['better-sqlite3', 'highs', '@fontsource-variable/noto-sans-sc']

// ECharts keeps the licences of what it embeds in a folder.
const LICENCE_FILE = /^(licen[cs]es\/.+|(licen[cs]e|notice)(?!s)[^/]*)$/i

const INTRODUCTION = `Muster includes the software below, each part under its own licence.

better-sqlite3 holds SQLite, which is in the public domain. highs holds the HiGHS optimiser (MIT licence, copyright HiGHS).
The desktop builds also hold Electron and Chromium, whose notices lie beside the program as LICENSE.electron.txt and
LICENSES.chromium.html. An install with npm brings Node.js, whose notices are in the package of that name.`

/**
 * @param {string} name
 * @returns {Notice}
 */
function noticeOf(name) {
  const folder = `node_modules/${name}`
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => LICENCE_FILE.test(file))
  const text = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8')).join('\n')
  return { name, identifier: JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).license, text }
}

/** @type {Notice[]} */
const bundled = ['main', 'renderer'].flatMap((part) => JSON.parse(readFileSync(`out/${part}/licences.json`, 'utf8')))
const sections = [...new Set([...bundled.map(({ name }) => name), ...BESIDE_THE_BUNDLES])]
  .sort()
  .map(noticeOf)
  .map(
    ({ name, identifier, text }) =>
      `== ${name} (${identifier ?? 'see below'}) ==\n\n${text?.trim() || 'The package carries no licence text.'}`
  )
writeFileSync('THIRD-PARTY-NOTICES.txt', `${[INTRODUCTION, ...sections].join('\n\n').replaceAll('\r', '')}\n`)
