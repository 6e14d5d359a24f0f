import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import type { UserConfig } from 'electron-vite'

const root = (path: string): string => resolve(import.meta.dirname, path)

export const alias = { '@shared': root('src/shared'), '@main': root('src/main'), '@renderer': root('src/renderer') }

// A sandboxed preload must be CommonJS, and so must everything that Electron 25, the oldest tested, loads.
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const

// The packages that end up in each bundle, from which `npm run notices` writes the third-party notices.
const license = { fileName: 'licences.json' }

export default {
  main: {
    resolve: { alias, mainFields: ['module', 'main'] },
    build: {
      target: 'node18',
      license,
      rolldownOptions: {
        input: {
          desktop: root('src/main/hosts/desktop/main.ts'),
          cli: root('src/main/hosts/cli/main.ts'),
          importer: root('src/main/importing/worker.ts'),
          solver: root('src/main/solver/process/entry.ts')
        },
        // Calls between chunks go through getters, which would slow the solver's inner loops.
        output: {
          ...commonJs,
          codeSplitting: {
            groups: [{ name: 'solver-core', test: /src.(shared.model|main.solver.(exact|heuristics))/ }]
          }
        }
      }
    }
  },
  preload: {
    resolve: { alias },
    build: {
      target: 'node18',
      rolldownOptions: { input: { preload: root('src/main/hosts/desktop/preload.ts') }, output: commonJs }
    }
  },
  renderer: {
    // The parser's usual build needs Node's Buffer.
    resolve: { alias: { ...alias, 'csv-parse/sync': 'csv-parse/browser/esm/sync' } },
    plugins: [vue()],
    build: {
      target: 'chrome114',
      license,
      minify: true,
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: { index: root('src/renderer/index.html'), print: root('src/renderer/print.html') } }
    }
  }
} satisfies UserConfig
