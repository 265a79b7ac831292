import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import {join} from 'node:path'
import typescript from 'typescript'
import {expect, test} from 'vitest'
import {repository} from './support/pack.ts'

const read = (...path) => readFileSync(join(repository, ...path), 'utf8')
const root = JSON.parse(read('package.json'))
const published = readdirSync(join(repository, 'packages'))
  .map((folder) => JSON.parse(read('packages', folder, 'package.json')))
  .filter((manifest) => !manifest.private)

test('the root repeats the third-party dependencies of the packages that it bundles', () => {
  const needed = published
    .flatMap((manifest) => Object.entries(manifest.dependencies))
    .filter(([, range]) => !range.startsWith('workspace:'))
    .map((entry) => entry.join('@'))
  const listed = Object.entries(root.dependencies).map((entry) => entry.join('@'))
  expect(listed.sort()).toEqual([...new Set(needed)].sort())
})

test('the root has no `workspace:` range, which npm would reject', () => {
  expect(read('package.json')).not.toContain('workspace:')
})

test.each(published)('$name has the root’s version and a README', ({name, version}) => {
  expect(version).toBe(root.version)
  expect(existsSync(join(repository, 'packages', name, 'README.md'))).toBe(true)
})

// In the workspace, an import that is not declared would still be found, at the root.
test.each(published)('$name declares what it imports, and no more', (manifest) => {
  const source = ['packages', manifest.name, 'src']
  const imported = readdirSync(join(repository, ...source), {recursive: true})
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => typescript.preProcessFile(read(...source, path)).importedFiles)
    .map(({fileName}) => fileName)
    .filter((specifier) => !/^[.#]/.test(specifier) && !isBuiltin(specifier))
    .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0])
    .filter((name) => !manifest.peerDependencies?.[name])
  const declared = Object.keys(manifest.dependencies).map((name) => name.replace('@types/', ''))
  expect([...new Set(declared)].sort()).toEqual([...new Set(imported)].sort())
})
