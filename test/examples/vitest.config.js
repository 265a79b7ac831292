import {defineConfig} from 'vitest/config'

// These install from the registry and start real generators, so they are kept out of `pnpm test`.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    globalSetup: './support/setup.ts',
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 900_000
  }
})
