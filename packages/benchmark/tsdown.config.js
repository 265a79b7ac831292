import {defineConfig} from 'tsdown'

// Measurements run in plain Node against the built package: a loader would add time and memory.
export default defineConfig({
  entry: ['src/main.ts', 'src/probe.ts'],
  deps: {skipNodeModulesBundle: true, neverBundle: ['cutdown']},
  fixedExtension: false,
  dts: false,
  logLevel: 'warn'
})
