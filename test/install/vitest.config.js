import {defineConfig} from 'vitest/config'

// These install from the registry, so they are kept out of `pnpm test`.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000
  }
})
