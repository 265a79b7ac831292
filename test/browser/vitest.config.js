import {defineConfig} from 'vitest/config'

// These need Chromium and the built site, so they are kept out of `pnpm test`.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: {poll: {timeout: 20_000}}
  }
})
