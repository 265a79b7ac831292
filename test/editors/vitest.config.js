import {defineConfig} from 'vitest/config'

/** How long any one step may take. It is only a guard against hangs. */
const patience = 45_000

// These need Neovim, code-server and Chromium on the PATH, so they are kept out of `pnpm test`.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    fileParallelism: false,
    testTimeout: 3 * patience,
    hookTimeout: 3 * patience,
    expect: {poll: {timeout: patience, interval: 100}}
  }
})
