import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import {licenses} from './licenses.js'

const source = 'packages/cutdown-cli/src'
const pathOf = createRequire(import.meta.url).resolve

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
 * Loads a package when one of its exports is first used, as `import defer` will. Most documents
 * have no attribute to look up, and no element that our own serializer does not know.
 */
const deferredPackages = {
  name: 'deferred-packages',
  resolveId: {
    filter: {id: [/^(?:hast-util-to-html|property-information)$/, /^\.\/deferred-/]},
    order: 'pre',
    async handler(name, importer) {
      if (name.startsWith('.')) return {id: name, external: 'absolute'}
      // A dependency may bring another version, which is bundled as usual.
      const {id} = await this.resolve(name, importer)
      return id === pathOf(name) ? `\0deferred:${name}.cjs` : undefined
    }
  },
  load: {
    filter: {id: /^\0deferred:/},
    async handler(standIn) {
      const name = standIn.slice('\0deferred:'.length, -'.cjs'.length)
      const chunk = `deferred-${name}.cjs`
      this.emitFile({type: 'chunk', id: pathOf(name), fileName: `cli/${chunk}`})
      const getters = Object.keys(await import(pathToFileURL(pathOf(name)))).map(
        (key) => `get ${key}() { return (loaded ??= require('./${chunk}')).${key} }`
      )
      return `let loaded; module.exports = {${getters.join()}}`
    }
  }
}

/** Makes micromark's test for punctuation when it is first used. The core has it, but never calls it. */
const deferredPattern = {
  name: 'deferred-pattern',
  transform: {
    filter: {id: /micromark-util-character/},
    handler: (code) =>
      code.replace(
        /export const unicodePunctuation = (regexCheck\(.*\))/,
        'let check; export const unicodePunctuation = (code) => (check ??= $1)(code)'
      )
  }
}

/**
 * Spares each call two milliseconds. The entries get their own copy of Rolldown's helpers, so that
 * they require no further file, and are written in ASCII, which Node decodes several times as fast.
 */
const quickEntries = {
  name: 'quick-entries',
  generateBundle(_, bundle) {
    const helpers = `((exports) => {${bundle['cli/rolldown-runtime.cjs'].code}\nreturn exports})({})`
    for (const chunk of [bundle['cli.cjs'], bundle['cli/core.cjs']]) {
      chunk.code = chunk.code
        .replace(/require\(`[./\w]+rolldown-runtime\.cjs`\)/, () => helpers)
        .replace(/[^\0-\x7F]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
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
  plugins: [
    reexportedDefaults,
    deferredPackages,
    deferredPattern,
    quickEntries,
    moduleEntry,
    licenses('cli/licenses.txt')
  ],
  dts: false
}
