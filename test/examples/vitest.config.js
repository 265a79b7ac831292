import {statSync} from 'node:fs'
import {join} from 'node:path'
import {defineConfig} from 'vitest/config'

// These install from the registry and start real generators, so they are kept out of `pnpm test`.
const project = (name, include, env = {}) => ({
  test: {
    name,
    include,
    env,
    root: import.meta.dirname,
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 900_000
  }
})

const projects = [project('examples', ['{astro,eleventy,next,vite}*.test.ts'])]

const node = process.env.CUTDOWN_NODE_24
if (node) {
  const CUTDOWN_NODE = statSync(node).isDirectory() ? join(node, 'node') : node
  const env = {CUTDOWN_NODE, CUTDOWN_GENERATOR: 'astro@7'}
  projects.push(project('node-24', ['{astro,starlight}*.test.ts'], env))
} else {
  console.warn('Skipping Astro 7 and Starlight: set CUTDOWN_NODE_24 to the path of Node 24.')
}

export default defineConfig({
  test: {
    root: import.meta.dirname,
    globalSetup: './support/setup.ts',
    fileParallelism: false,
    projects
  }
})
