import {defineConfig} from 'vitest/config'
import {sourceAliases} from './scripts/source-aliases.js'

export default defineConfig({
  resolve: {alias: sourceAliases},
  test: {
    env: {NO_COLOR: '1'},
    include: ['packages/*/test/**/*.test.{ts,js}', 'test/*.test.{ts,js}'],
    // Only a guard against hangs: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000
  }
})
