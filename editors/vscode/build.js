// Builds the extension in `dist/`, and packs that folder as a `.vsix`.
import {createVSIX} from '@vscode/vsce'
import {copyFileSync, rmSync, writeFileSync} from 'node:fs'
import {join, relative} from 'node:path'
import {build} from 'tsdown'
import {createGrammar} from '../../packages/cutdown-editor/src/textmate/grammar.ts'
import {ruleNames} from '../../packages/cutdown-lint/src/internal.ts'
import {jsonSchemaOf} from '../../packages/cutdown-project/src/configuration/json-schema.ts'
import {calloutsStylesheet} from '../../packages/cutdown-rehype/src/callouts/stylesheet.ts'
import {licenses} from '../../scripts/licenses.js'
import manifest from './package.json' with {type: 'json'}

const here = (...path) => join(import.meta.dirname, ...path)
const grammar = createGrammar({seesEmptyLines: true})
const outDir = here('dist')
const writeJson = (name, value) => writeFileSync(join(outDir, name), JSON.stringify(value))

/** The languages that VS Code knows by another name than Shiki does. */
const languageIds = {
  docker: 'dockerfile',
  jsx: 'javascriptreact',
  make: 'makefile',
  tsx: 'typescriptreact'
}

function bundle(name, source, options) {
  return build({
    config: false,
    cwd: here('..', '..'),
    entry: {[name]: here('src', source)},
    outDir,
    clean: false,
    dts: false,
    fixedExtension: false,
    logLevel: 'warn',
    // The extension is installed without `node_modules`.
    deps: {alwaysBundle: (id) => id !== 'vscode', neverBundle: ['vscode'], onlyBundle: false},
    plugins: [licenses(`${name}-licenses.txt`)],
    ...options
  })
}

rmSync(outDir, {recursive: true, force: true})
await bundle('extension', 'extension.ts', {format: 'cjs', checks: {legacyCjs: false}})
await bundle('webview', 'webview/main.ts', {platform: 'browser'})
await bundle('server', 'server.ts', {
  // With `module`, the linter imports Ajv where a bundler can see it.
  inputOptions: {resolve: {conditionNames: ['module', 'node', 'default']}},
  outputOptions: {chunkFileNames: 'server/[name]-[hash].js'}
})

for (const path of ['README.md', 'language-configuration.json', 'preview.css', '../../LICENSE']) {
  copyFileSync(here(path), join(outDir, path.split('/').at(-1)))
}
writeFileSync(join(outDir, 'callouts.css'), calloutsStylesheet)
writeJson('cutdownrc.schema.json', jsonSchemaOf(ruleNames))
writeJson('grammar.json', grammar)

// These give the content of a fence the comments and brackets of its own language.
const embeddedLanguages = Object.fromEntries(
  grammar.embeddedLangsLazy.map((name) => [
    `meta.embedded.block.${name}`,
    languageIds[name] ?? name
  ])
)
const grammars = [
  {language: 'cutdown', scopeName: grammar.scopeName, path: './grammar.json', embeddedLanguages}
]
writeJson('package.json', {
  ...manifest,
  // In the workspace, the root package has this name.
  name: 'cutdown',
  files: ['*.*', 'LICENSE', 'server'],
  contributes: {...manifest.contributes, grammars},
  devDependencies: undefined
})

const packagePath = here(`cutdown-${manifest.version}.vsix`)
await createVSIX({cwd: outDir, packagePath, dependencies: false, allowMissingRepository: true})
console.log(`Install it with: code --install-extension ${relative('.', packagePath)}`)
