import type {Code, RootContent} from 'mdast'
import {existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync} from 'node:fs'
import {rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {format} from 'node:util'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {afterAll, afterEach, describe, expect, test, vi} from 'vitest'
import {repository} from './support/pack.ts'

const pages = [
  'README.md',
  ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(repository, 'packages')).map((name) => `packages/${name}/README.md`)
].filter((page) => page.endsWith('.md') && existsSync(join(repository, page)))

// Examples are written below this folder so that they find its packages.
const cache = join(import.meta.dirname, '.examples')
mkdirSync(cache, {recursive: true})
const scratch = mkdtempSync(join(cache, 'run-'))
afterAll(() => rmSync(scratch, {recursive: true}))
afterEach(() => vi.restoreAllMocks())

/**
 * Each `js` block, with the block of output that follows it, at most a paragraph later. One that is
 * marked `continued` goes on from the one before.
 */
function examplesOf(page: string) {
  const {children} = unified()
    .use(remarkParse)
    .parse(readFileSync(join(repository, page)))
  const isOutput = (node?: RootContent): node is Code =>
    node?.type === 'code' && ['text', 'html', 'json'].includes(node.lang ?? '') && !node.meta

  const examples = []
  for (const [index, node] of children.entries()) {
    if (node.type !== 'code' || node.lang !== 'js' || node.meta === 'fragment') continue
    const next = children[index + (children[index + 1]?.type === 'paragraph' ? 2 : 1)]
    const before = node.meta === 'continued' ? examples.at(-1) : undefined
    const outputs = [before?.output, isOutput(next) ? next.value : undefined].filter(Boolean)
    examples.push({
      line: node.position!.start.line,
      code: `${before?.code ?? ''}\n${node.value}`,
      output: outputs.length > 0 ? outputs.join('\n') : undefined
    })
  }
  return examples
}

describe.each(pages.filter((page) => examplesOf(page).length > 0))('%s', (page) => {
  test.each(examplesOf(page))('the example at line $line', async ({line, code, output}) => {
    let printed = ''
    vi.spyOn(console, 'log').mockImplementation(
      (...values) => (printed += format(...values) + '\n')
    )
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const file = join(scratch, `${page.replaceAll('/', '-')}-${line}.js`)
    writeFileSync(file, code)

    await expect(import(file)).resolves.toBeDefined()
    if (output !== undefined) expect(printed.trimEnd()).toBe(output.trimEnd())
  })
})
