import {exec} from 'node:child_process'
import {cpSync, readFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {promisify} from 'node:util'
import {afterEach, beforeAll, inject} from 'vitest'
import {repository} from '../../support/pack.ts'
import {environment, Site, type Files} from './site.ts'

const packages = {astro: 'astro', eleventy: '@11ty/eleventy', vite: 'vite'}
const generated = new Set(['node_modules', 'package-lock.json', 'dist', '.astro'])

/**
 * Install a copy of a generator's example, as its reader would. Further sites use its packages.
 *
 * `CUTDOWN_GENERATOR`, such as `vite@6`, names a version to try in place of the example's.
 */
export function useGenerator(name: keyof typeof packages) {
  const root = join(inject('folder'), 'examples', name)
  const installed = join(root, 'node_modules', packages[name])
  const sites: Site[] = []

  async function npm(args: string) {
    await promisify(exec)(`npm ${args}`, {cwd: root, env: environment}).catch((cause) => {
      throw new Error(`npm ${args}\n${cause.stdout}${cause.stderr}`, {cause})
    })
  }

  function siteAt(folder: string) {
    const {bin} = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
    sites.push(new Site(folder, join(installed, bin[name])))
    return sites.at(-1)
  }

  beforeAll(async () => {
    const filter = (path) => !generated.has(basename(path))
    cpSync(join(repository, 'examples', name), root, {recursive: true, filter})
    const other = process.env.CUTDOWN_GENERATOR
    await npm(`install --prefer-offline ${other?.startsWith(`${packages[name]}@`) ? other : ''}`)
  })

  afterEach(() => Promise.all(sites.map((site) => site.stop())))

  return {
    async buildExample() {
      await npm('run build')
      return siteAt(root)
    },
    createSite(files: Files) {
      const site = siteAt(join(root, 'sites', String(sites.length)))
      site.write({'package.json': '{"type": "module"}', ...files})
      return site
    }
  }
}
