import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const ELECTRON = { regex: '^electron(/|$)', message: 'Only hosts/desktop imports Electron.' }
const NODE = { regex: '^node:', message: 'This code also runs in the window, which has no Node.' }
const MAIN = { regex: '(^@|/)main/', message: 'Reach the main process through the commands in shared/api.' }
const RENDERER = { regex: '(^@|/)renderer/', message: 'Nothing outside the renderer imports it.' }
const HOSTS = { regex: '/hosts/', message: 'Hosts call features, never the reverse.' }
const TRACKING = {
  regex: '(^@main|\\.\\.)/tracking/',
  message: 'Tracking builds on the other features. They reach it through `context.tracking`.'
}
const FEATURES = {
  regex: '^@main/(?!store/|solver/|system/)',
  message: 'Features call the store and the solver, never the reverse.'
}

/** Imports point one way: hosts → features → store and solver → shared. */
function layer(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

/** A folder of `shared` imports only those before it. */
const SHARED = [
  'locales',
  'text',
  'input',
  'model',
  'setup',
  'roster',
  'programme',
  'forecast',
  'reports',
  'steering',
  'orders',
  'log',
  'tracking',
  'api'
]

function sharedLayer(folder, at) {
  const later = {
    regex: `^(@shared/|(\\.\\./)+)(${SHARED.slice(at + 1).join('|')})(/|$)`,
    message: `In shared, imports point one way: ${SHARED.join(' ← ')}.`
  }
  return layer([`src/shared/${folder}/**`], ELECTRON, NODE, MAIN, RENDERER, later)
}

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error', 'vue/no-undef-components': ['error', { ignorePatterns: ['Router.*'] }] }
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-invalid-void-type': 'off',
      eqeqeq: 'error',
      'max-lines': ['error', 350]
    }
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layer(['src/shared/**'], ELECTRON, NODE, MAIN, RENDERER),
  SHARED.slice(0, -1).map(sharedLayer),
  layer(['src/renderer/**'], ELECTRON, NODE, MAIN),
  layer(['src/main/**'], ELECTRON, RENDERER, HOSTS, TRACKING),
  layer(['src/main/{store,solver,system}/**'], ELECTRON, RENDERER, HOSTS, FEATURES),
  layer(['src/main/hosts/**'], ELECTRON, RENDERER),
  layer(['src/main/hosts/desktop/**'], RENDERER)
)
