import {defineConfig} from 'tsdown'

export default defineConfig({
  entry: {index: 'src/index.ts'},
  platform: 'neutral',
  deps: {neverBundle: [/^node:/]},
  dts: true
})
