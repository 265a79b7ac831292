import {defineConfig} from 'tsdown'
import {ruleNames} from './packages/cutdown-lint/src/options.ts'
import {jsonSchemaOf} from './packages/cutdown-project/src/configuration/json-schema.ts'
import {calloutsStylesheet} from './packages/cutdown-rehype/src/callouts/stylesheet.ts'
import {command} from './scripts/tsdown.command.js'
import {licenses} from './scripts/licenses.js'

/** The mention extension augments `cutdown-ast`, whose types are `cutdown`'s once bundled. */
const augmentBundle = {
  name: 'augment-bundle',
  renderChunk: (code, {fileName}) =>
    fileName.endsWith('.d.ts')
      ? code.replace(/declare module ["']cutdown-ast["']/g, 'declare module "cutdown"')
      : undefined
}

const assets = {
  name: 'assets',
  generateBundle() {
    this.emitFile({type: 'asset', fileName: 'callouts.css', source: calloutsStylesheet})
    const source = `${JSON.stringify(jsonSchemaOf(ruleNames), undefined, 2)}\n`
    this.emitFile({type: 'asset', fileName: 'cutdownrc.schema.json', source})
  }
}

/**
 * A user's bundler drops whole files that it does not need, but keeps parts of `yaml` for any file
 * that imports it. So each package is a chunk of its own, and the parser can be had alone.
 */
const chunkPerPackage = {
  name: (id) => /[\\/]packages[\\/]cutdown-(\w+)[\\/]src[\\/].*(?<!\.d)\.ts$/.exec(id)?.[1],
  test: (id) => !/cutdown-(editor|react|sites)|ajv-(import|require)/.test(id)
}

export default defineConfig([
  {
    entry: {
      index: 'src/index.ts',
      markdown: 'src/markdown.ts',
      stream: 'src/stream.ts',
      react: 'src/react.ts',
      prettier: 'src/prettier.ts',
      textmate: 'src/textmate.ts',
      astro: 'src/astro.ts',
      eleventy: 'src/eleventy.ts',
      vite: 'src/vite.ts',
      // The two forms of `#ajv`, among which `imports` in package.json chooses.
      'ajv-import': 'packages/cutdown-lint/src/schema/ajv/ajv-import.ts',
      'ajv-require': 'packages/cutdown-lint/src/schema/ajv/ajv-require.ts',
      micromark: 'src/micromark.ts'
    },
    copy: 'packages/cutdown-sites/vite-client.d.ts',
    platform: 'neutral',
    deps: {neverBundle: [/^node:/, '#ajv']},
    inputOptions: {preserveEntrySignatures: 'allow-extension'},
    outputOptions: {
      codeSplitting: {groups: [chunkPerPackage], includeDependenciesRecursively: false}
    },
    dts: true,
    plugins: [assets, augmentBundle]
  },
  command,
  // The ready-made module for a page: one file with no imports. Its types lean on the main entry's.
  {
    entry: {browser: 'src/browser.ts'},
    platform: 'browser',
    deps: {
      alwaysBundle: (_, importer) => !importer?.endsWith('.d.ts'),
      neverBundle: ['cutdown'],
      onlyBundle: false
    },
    plugins: [licenses('browser-licenses.txt')],
    minify: true,
    dts: true
  }
])
