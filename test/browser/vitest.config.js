import {defineConfig} from 'vitest/config'
import {patience} from './support.ts'

// These need Chromium and the built site, so they are kept out of `pnpm test`.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    fileParallelism: false,
    testTimeout: 3 * patience,
    hookTimeout: 3 * patience,
    expect: {poll: {timeout: patience}}
  }
})
