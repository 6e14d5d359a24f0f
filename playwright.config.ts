import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'test/e2e',
  workers: 2,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // A spec runs in both hosts unless a test's title has the tag @desktop or @browser.
  projects: [
    { name: 'browser', grepInvert: /@desktop/ },
    { name: 'desktop', grepInvert: /@browser/ }
  ]
})
