import {readFileSync} from 'node:fs'
import {defineConfig} from 'tsdown'

// Builds the workspace package in the current folder on its own, for `pnpm pack`.
const cwd = process.cwd()
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const {exports = {}, bin = {}, imports = {}} = manifest
const entries = [exports, bin, ...Object.values(imports)].flatMap(Object.values)

export default defineConfig({
  cwd,
  entry: [...new Set(entries)].filter((entry) => /(?<!\.d)\.ts$/.test(entry)),
  platform: 'neutral',
  deps: {neverBundle: [/^node:/, /^cutdown-/, /^#/]},
  dts: Boolean(manifest.exports),
  logLevel: 'warn'
})
