import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {repository} from '../../support/pack.ts'

/** 1280 by 560, and too big for Vite to inline. */
export const png = readFileSync(
  join(repository, 'examples', 'astro', 'src', 'posts', 'twelfths.png')
)

/** The source of a module with an async rehype plugin, which ends each file with this word. */
export const stampPlugin = (word: string) => `export default () => async (tree) => {
  await new Promise(setImmediate)
  tree.children.push({type: 'text', value: '${word}'})
}`

/** Text that would break, or run in, a carelessly generated module. */
export const trickyText =
  '` ${1} </script> "\\ import.meta.env.MODE process.env.NODE_ENV $& __ASTRO_IMAGE_="x"'

/**
 * The files that a page of the manual shows: each block after a paragraph that ends in "`name`:".
 * The section on Starlight is a site of its own.
 */
export function filesIn(page: string, section?: 'Starlight') {
  const sections = readFileSync(join(repository, 'docs', page), 'utf8').split(/^(?=## )/m)
  const text = sections.filter((each) => each.startsWith('## Starlight') === Boolean(section))
  const {children} = unified().use(remarkParse).parse(text.join(''))
  return Object.fromEntries(
    children.flatMap((node, index) => {
      const [name, colon] = children[index - 1]?.children?.slice(-2) ?? []
      const isFile = node.type === 'code' && name?.type === 'inlineCode' && colon?.value === ':'
      return isFile ? [[name.value, `${node.value}\n`]] : []
    })
  )
}
