import {pathToFileURL} from 'node:url'
import {licenses} from './licenses.js'

const source = 'packages/cutdown-cli/src'

/** Rolldown turns `export {default as a} from 'node:b'`, which vfile has, into wrong CommonJS. */
const reexportedDefaults = {
  name: 'reexported-defaults',
  transform: {
    filter: {code: /export \{default as \w+\} from 'node:/},
    handler: (code) =>
      code.replace(
        /export \{default as (\w+)\} from ('node:\w+')/g,
        'export const $1 = require($2)'
      )
  }
}

/**
 * Runs a package when one of its exports is first used, as `import defer` will. The tables of this
 * one take a quarter of the command's own start, and most documents have no attribute to look up.
 */
const deferredPackage = {
  name: 'deferred-package',
  resolveId: {
    filter: {id: /^property-information$/},
    order: 'pre',
    async handler(name, importer) {
      const {id} = await this.resolve(name, importer)
      return `\0deferred:${id}.cjs`
    }
  },
  load: {
    filter: {id: /^\0deferred:/},
    async handler(id) {
      const path = id.slice('\0deferred:'.length, -'.cjs'.length)
      const getters = Object.keys(await import(pathToFileURL(path))).map(
        (name) => `get ${name}() { return require(${JSON.stringify(path)}).${name} }`
      )
      return `module.exports = {${getters.join()}}`
    }
  }
}

/** The path by which scripts have started the command since its first release. */
const moduleEntry = {
  name: 'module-entry',
  generateBundle() {
    const code = "#!/usr/bin/env node\nimport './cli.cjs'\n"
    this.emitFile({type: 'asset', fileName: 'cli.js', source: code})
  }
}

/**
 * The command, with all its dependencies. It is CommonJS, which Node starts sooner than a module.
 * `core.cjs` is all that converting Cutdown to HTML needs, and the rest is loaded when it is used.
 */
export const command = {
  entry: {cli: `${source}/launcher.ts`, 'cli/core': `${source}/cli.ts`},
  platform: 'node',
  format: 'cjs',
  checks: {legacyCjs: false},
  minify: {compress: false, mangle: {keepNames: true}},
  // Rolldown garbles the lone surrogates in the pattern of Temml's lexer.
  deps: {alwaysBundle: (id) => id !== 'temml', neverBundle: ['temml'], onlyBundle: false},
  inputOptions: {preserveEntrySignatures: 'allow-extension'},
  outputOptions: {
    chunkFileNames: 'cli/[name].cjs',
    codeSplitting: {
      groups: [{name: 'core', test: /cutdown-cli.src.(cli|commands.convert|formats.html)\.ts$/}]
    }
  },
  plugins: [reexportedDefaults, deferredPackage, moduleEntry, licenses('cli/licenses.txt')],
  dts: false
}
