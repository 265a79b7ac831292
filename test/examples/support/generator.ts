import {exec} from 'node:child_process'
import {randomUUID} from 'node:crypto'
import {cpSync, existsSync, readFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {promisify} from 'node:util'
import {afterEach, beforeAll, inject} from 'vitest'
import {repository} from '../../support/pack.ts'
import {environment, Site, type Files} from './site.ts'

const remarkPlugins = ['remark-toc@9', 'remark-smartypants@3', 'remark-emoji@5']
const readingTime = ['reading-time@1', 'mdast-util-to-string@4']

/** For each example: its generator's package and command, and what else our own sites import. */
const examples = {
  astro: ['astro', 'astro', [...remarkPlugins, ...readingTime, '@shikijs/rehype@3']],
  eleventy: ['@11ty/eleventy', 'eleventy', [...remarkPlugins, '@11ty/eleventy-plugin-rss@2']],
  next: ['next', 'next', ['@shikijs/rehype@3']],
  starlight: ['astro', 'astro', []],
  vite: ['vite', 'vite', remarkPlugins]
} as const

const generated = new Set(['node_modules', 'package-lock.json', 'dist', '.astro', '.next'])

/**
 * Install a copy of a generator's example, as its reader would. Further sites use its packages.
 *
 * `wanted`, such as `vite@6`, names a version to try in place of the example's.
 */
export function useGenerator(name: keyof typeof examples, wanted = process.env.CUTDOWN_GENERATOR) {
  const [generator, command, extras] = examples[name]
  const other = wanted?.startsWith(`${generator}@`) ? wanted : ''
  const root = join(
    inject('folder'),
    'examples',
    name + other.slice(generator.length).replace('@', '-')
  )
  const installed = join(root, 'node_modules', generator)
  const manifest = () => JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
  const sites: Site[] = []

  async function npm(args: string) {
    await promisify(exec)(`npm ${args}`, {cwd: root, env: environment}).catch((cause) => {
      throw new Error(`npm ${args}\n${cause.stdout}${cause.stderr}`, {cause})
    })
  }

  function siteAt(folder: string) {
    sites.push(new Site(folder, join(installed, manifest().bin[command])))
    return sites.at(-1)
  }

  beforeAll(async () => {
    if (existsSync(installed)) return
    const filter = (path) => !generated.has(basename(path))
    cpSync(join(repository, 'examples', name), root, {recursive: true, filter})
    // Astro 7 runs remark plugins on Markdown only with this package.
    const remark = name === 'astro' && /@7/.test(other) ? '@astrojs/markdown-remark@7' : ''
    await npm(`install --prefer-offline ${other} ${remark} ${extras.join(' ')}`)
  })

  afterEach(() => Promise.all(sites.map((site) => site.stop())))

  return {
    major: () => parseInt(manifest().version),
    async buildExample(moreFiles: Files = {}) {
      const site = siteAt(root)
      site.write(moreFiles)
      await npm('run build')
      return site
    },
    createSite(files: Files) {
      const site = siteAt(join(root, 'sites', randomUUID()))
      // Astro looks there for the packages that it must compile, such as Starlight.
      site.write({'package.json': readFileSync(join(root, 'package.json')), ...files})
      return site
    }
  }
}
