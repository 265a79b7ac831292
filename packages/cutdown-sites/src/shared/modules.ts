import {isUtf8} from 'node:buffer'
import {readFile} from 'node:fs/promises'
import {VFile} from 'vfile'
import type {Plugin} from 'vite'
import type {Warn} from './pipeline.ts'

/** A `.cutdown` file as a JavaScript module. */
export interface Module {
  code: string
  meta?: Record<string, unknown>
}

/** A Vite plugin that compiles each imported `.cutdown` file with `compile`. */
export function modulePlugin(compile: (file: VFile, warn: Warn) => Promise<Module>): Plugin {
  return {
    name: 'cutdown',
    enforce: 'pre',
    // Rolldown refuses a file that is not UTF-8 without saying where. Let it through to the parser.
    async load(id) {
      const path = this.environment.mode === 'build' && documentPath(id)
      const bytes = path && (await readFile(path).catch(() => undefined))
      return bytes && !isUtf8(bytes) ? String(bytes) : undefined
    },
    async transform(source, id) {
      const path = documentPath(id)
      if (!path) return undefined

      // Vite hides bytes that are not UTF-8 behind U+FFFD; given the bytes, the parser says where.
      const value = source.includes('\uFFFD') ? await readFile(path).catch(() => source) : source
      const module = await compile(new VFile({path, value}), (text) => this.warn(text))
      return {...module, map: {mappings: ''}, moduleType: 'js'}
    }
  }
}

/** The file of a module that is ours to compile. */
function documentPath(id: string): string | undefined {
  const [path = '', query] = id.split('?')
  const flags = new URLSearchParams(query)
  return path.endsWith('.cutdown') && !flags.has('raw') && !flags.has('url') ? path : undefined
}

/** A string as JavaScript. Tools search modules for `import.meta` and `process.env` as plain text. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(/(?<=import|process)\.(?=meta|env)/g, '\\u002e')
}

/** Data as JavaScript. In an object literal, the key `__proto__` would set the prototype. */
export function dataLiteral(value: object): string {
  return `/* @__PURE__ */ JSON.parse(${stringLiteral(JSON.stringify(value))})`
}
