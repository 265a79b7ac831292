import {readFileSync} from 'node:fs'
import {join} from 'node:path'

const examples = join(import.meta.dirname, '..', '..', '..', '..', 'examples')

/** 1280 by 560, and too big for Vite to inline. */
export const png = readFileSync(join(examples, 'astro', 'src', 'posts', 'twelfths.png'))

/** The source of a module with an async rehype plugin, which ends each file with this word. */
export const stampPlugin = (word: string) => `export default () => async (tree) => {
  await new Promise(setImmediate)
  tree.children.push({type: 'text', value: '${word}'})
}`

/** Text that would break, or run in, a carelessly generated module. */
export const trickyText = '` ${1} </script> "\\ import.meta.env.MODE process.env.NODE_ENV $& __ASTRO_IMAGE_="x"'
