import {isUtf8} from 'node:buffer'
import {readFile} from 'node:fs/promises'
import {VFile} from 'vfile'
import type {Plugin} from 'vite'
import type {Warn} from './pipeline.ts'
import type {ImageWatch} from './watch.ts'

/** A `.cutdown` file as a JavaScript module. */
export interface Module {
  code: string
  meta?: Record<string, unknown>
}

/** A Vite plugin that compiles each imported `.cutdown` file with `compile`. */
export function modulePlugin(
  compile: (file: VFile, warn: Warn) => Promise<Module>,
  images: ImageWatch
): Plugin {
  let isBuild = false
  return {
    name: 'cutdown',
    enforce: 'pre',
    configResolved: ({command}) => void (isBuild = command === 'build'),
    configureServer({config, watcher}) {
      // Astro also starts short-lived servers that watch nothing.
      if (config.server.watch !== null) images.start(watcher)
    },
    // Rolldown refuses a file that is not UTF-8 without saying where. Let it through to the parser.
    async load(id) {
      const path = isBuild && documentPath(id)
      const bytes = path && (await readFile(path).catch(() => undefined))
      return bytes && !isUtf8(bytes) ? String(bytes) : undefined
    },
    async transform(source, id) {
      const path = documentPath(id)
      if (!path) return undefined
      const value = await undecoded(source, path)
      const module = await compile(new VFile({path, value}), (text) => this.warn(text))
      return {...module, map: {mappings: ''}, moduleType: 'js'}
    }
  }
}

/** Generators hide bytes that are not UTF-8 behind U+FFFD; given the bytes, the parser says where. */
export async function undecoded(source: string, path: string): Promise<string | Uint8Array> {
  return source.includes('\uFFFD') ? readFile(path).catch(() => source) : source
}

/** The file of a module that is ours to compile. */
function documentPath(id: string): string | undefined {
  const [path = '', query] = id.split('?')
  const flags = new URLSearchParams(query)
  const isOther = ['raw', 'url', 'astroContentCollectionEntry'].some((flag) => flags.has(flag))
  return path.endsWith('.cutdown') && !isOther ? path : undefined
}
