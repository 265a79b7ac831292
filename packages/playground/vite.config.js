import {defaultClientConditions, defineConfig} from 'vite'
import {sourceAliases} from '../../scripts/source-aliases.js'

export default defineConfig({
  root: import.meta.dirname,
  // Relative, so that the page works in any folder of any host.
  base: './',
  resolve: {
    alias: sourceAliases,
    // The `browser` build of micromark's entity decoder needs a `document`, and workers have none.
    conditions: ['worker', ...defaultClientConditions]
  },
  // Vite does not look into workers, and would reload the page on finding their dependencies.
  optimizeDeps: {entries: ['index.html', 'src/worker/worker.ts']},
  worker: {format: 'es'},
  // The page's security policy allows no font in a `data:` URL.
  build: {assetsInlineLimit: 0, rolldownOptions: {checks: {pluginTimings: false}}},
  server: {host: '127.0.0.1'}
})
