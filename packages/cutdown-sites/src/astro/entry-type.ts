import type {ContentEntryType} from 'astro'
import {createHash} from 'node:crypto'
import {fileURLToPath} from 'node:url'
import {VFile} from 'vfile'
import manifest from '../../package.json' with {type: 'json'}
import {undecoded} from '../shared/modules.ts'
import type {SiteOptions} from '../shared/options.ts'
import type {Page, Warn} from '../shared/pipeline.ts'
import {toRendered} from './images.ts'
import type {Renderer} from './renderer.ts'

/** What teaches Astro's own `glob` loader to read `.cutdown` files. */
export function createEntryType(getRenderer: () => Renderer, warn: Warn): ContentEntryType {
  const pages = new WeakMap<object, {page: Page; path: string}>()

  return {
    extensions: ['.cutdown'],
    handlePropagation: false,

    // The plugins run already here. Astro skips the render function for a file that it has cached,
    // and Astro 5 answers an error there with an empty page.
    async getEntryInfo({contents, fileUrl}) {
      const path = fileURLToPath(fileUrl)
      const value = await undecoded(contents, path)
      const {matter: data, body} = getRenderer().read(new VFile({path, value}))
      pages.set(data, {page: await getRenderer().render(new VFile({path, value}), warn), path})
      return {data, body: body.trim(), slug: data.slug as string, rawData: ''}
    },

    getRenderFunction: () =>
      Promise.resolve(async ({data, filePath}) => {
        const read = pages.get(data)
        if (!read) throw new Error(`${filePath}: Astro renders an entry that it has not read`)
        return toRendered(await getRenderer().finish(read.page, read.path))
      })
  }
}

/** Changes with our version, the options and each plugin's source, though not with what that calls. */
export function digestOf(options: SiteOptions): string {
  const hash = createHash('sha256')
  const pending: unknown[] = [manifest.version, options]
  const seen = new Set<unknown>()
  for (const value of pending) {
    if (typeof value !== 'object' || value === null || value instanceof RegExp) {
      hash.update(`${String(value)}\0`)
    } else if (!seen.has(value)) {
      seen.add(value)
      if (value instanceof Date) pending.push(value.getTime())
      const entries =
        value instanceof Map || value instanceof Set ? value.entries() : Object.entries(value)
      for (const [key, item] of entries) pending.push(key, item)
    }
  }
  return hash.digest('hex')
}
