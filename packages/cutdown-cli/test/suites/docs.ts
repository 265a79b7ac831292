import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {hasProgram, project, repository} from '../support.ts'

const pages = [
  'docs/command.md',
  'docs/configuration.md',
  'docs/lint.md',
  'docs/markdown.md',
  'docs/pandoc.md',
  'docs/schema.md',
  'packages/cutdown-cli/README.md'
]

/**
 * A page's blocks are taken in order, in one folder. One marked `file=NAME` is saved. An `sh` block
 * is run, and a `text` block after it is all that it prints. After `sh`, `fragment` exempts the
 * block, and any other word is a program that it needs.
 */
describe.concurrent('the shell examples', () => {
  test.for(pages)('of %s', async (page, {skip}) => {
    const {run, write} = project()
    const source = readFileSync(join(repository, page))
    const {children} = unified().use(remarkParse).parse(source)
    const missing = new Set()
    let count = 0

    for (const [index, node] of children.entries()) {
      if (node.type !== 'code') continue
      const {lang, meta, value} = node
      const name = /file=(\S+)/.exec(meta ?? '')?.[1]
      if (name) write(name, `${value}\n`)
      if (lang !== 'sh' || meta === 'fragment') continue
      if (meta && !hasProgram(meta)) {
        missing.add(meta)
        continue
      }

      const {status, stdout} = await run(`exec 2>&1; set -e\n${value}`)
      const next = children[index + 1]
      if (next?.type === 'code' && next.lang === 'text') expect(stdout).toBe(`${next.value}\n`)
      else expect({status, stdout}).toEqual({status: 0, stdout: ''})
      count++
    }
    skip(count === 0 && missing.size > 0, `needs ${[...missing].join(', ')}`)
    expect(count).toBeGreaterThan(0)
  })
})
