import { defineConfig } from 'vitest/config'
import { alias } from './electron.vite.config.ts'

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  test: {
    // Installing needs the npm registry and builds again, so it has a run of its own.
    include: [mode === 'install' ? 'test/install/*.check.ts' : 'test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000
  }
}))
