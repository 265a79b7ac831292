import {cutdownParse} from 'cutdown-parse'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {cutdownRemark, remarkCutdown} from '../src/index.ts'

/** A processor that takes its time, and notes the type of the tree that it gets. */
const noteType = unified().use(() => async (tree, file) => {
  await Promise.resolve()
  file.data.seen = tree.type
})

async function run(processor, value: string) {
  const file = new VFile(value)
  const tree = await processor.run(processor.parse(file), file)
  return {type: tree.type, seen: file.data.seen, codes: file.messages.map(({ruleId}) => ruleId)}
}

describe('remarkCutdown', () => {
  const markdown = () => unified().use(remarkParse)

  test('replaces the tree', async () => {
    const result = await run(markdown().use(remarkCutdown), 'a <b>')
    expect(result).toEqual({type: 'Document', codes: ['raw-html']})
  })

  test('runs a processor, and keeps the tree', async () => {
    const result = await run(markdown().use(remarkCutdown, noteType), 'a')
    expect(result).toEqual({type: 'root', seen: 'Document', codes: []})
  })

  test('takes options in both modes', async () => {
    const options = {maxDepth: 1}
    await expect(run(markdown().use(remarkCutdown, options), '>> a')).rejects.toThrow('limit of 1')
    const bridge = markdown().use(remarkCutdown, noteType, options)
    await expect(run(bridge, '>> a')).rejects.toThrow('limit of 1')
  })
})

describe('cutdownRemark', () => {
  const cutdown = () => unified().use(cutdownParse)

  test('replaces the tree', async () => {
    const result = await run(cutdown().use(cutdownRemark), 'a {#b}')
    expect(result).toEqual({type: 'root', codes: ['attributes-dropped']})
  })

  test('runs a processor, and keeps the tree without a word on what Markdown lacks', async () => {
    const result = await run(cutdown().use(cutdownRemark, noteType), 'a {#b}')
    expect(result).toEqual({type: 'Document', seen: 'root', codes: []})
  })

  test('passes on the error of a processor', async () => {
    const failing = unified().use(() => (_, file) => file.fail('No'))
    await expect(run(cutdown().use(cutdownRemark, failing), 'a')).rejects.toThrow('No')
  })

  test('reads the extensions of a later plugin', () => {
    function shout() {
      const toMdast = {Text: ({value}) => ({type: 'text', value: value.toUpperCase()})}
      this.data('cutdownExtensions', [{name: 'shout', toMdast}])
    }
    const processor = cutdown().use(cutdownRemark).use(shout).use(remarkStringify)
    expect(String(processor.processSync('a'))).toBe('A\n')
  })

  test('does not take the file set of unified-engine for options', () => {
    const fileSet = {extensions: 'not a list', target: 'man'}
    const processor = cutdown().use(cutdownRemark, undefined, fileSet).use(remarkStringify)
    expect(String(processor.processSync('# a'))).toBe('<!-- a -->\n')
  })
})
