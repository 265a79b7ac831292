import {buildSync} from 'esbuild'
import {copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {gzipSync} from 'node:zlib'
import {build} from 'tsdown'
import {expect, onTestFinished, test} from 'vitest'
import {repository} from './support/pack.ts'

test('`fromCutdown`, bundled alone for a browser, is at most 16 KiB gzipped', async () => {
  // In the checkout, so that the built entry finds its dependencies.
  const cache = join(repository, 'node_modules', '.cache')
  mkdirSync(cache, {recursive: true})
  const folder = mkdtempSync(join(cache, 'bundle-size-'))
  onTestFinished(() => rmSync(folder, {recursive: true}))

  // As installed: a bundler needs the manifest's `sideEffects` to leave files out.
  const installed = join(folder, 'node_modules', 'cutdown')
  await build({cwd: repository, outDir: join(installed, 'dist'), dts: false, logLevel: 'silent'})
  copyFileSync(join(repository, 'package.json'), join(installed, 'package.json'))
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}')
  writeFileSync(join(folder, 'page.js'), "export {fromCutdown} from 'cutdown'")
  await build({
    config: false,
    cwd: folder,
    entry: 'page.js',
    outDir: 'bundle',
    platform: 'browser',
    minify: true,
    dts: false,
    logLevel: 'silent'
  })

  buildSync({
    absWorkingDir: folder,
    entryPoints: ['page.js'],
    outfile: 'bundle/esbuild.js',
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    minify: true
  })

  for (const name of ['page.js', 'esbuild.js']) {
    const path = join(folder, 'bundle', name)
    const bundle = readFileSync(path, 'utf8')
    expect(bundle).not.toMatch(/\bimport\s*[{("'`]/)
    const {fromCutdown} = await import(pathToFileURL(path).href)
    expect(fromCutdown('= Hi').children[0].children[0].type).toBe('Section')
    expect(gzipSync(bundle).length, name).toBeLessThanOrEqual(16 * 1024)
  }
})
