import {fromCutdown, toSpecResult} from 'cutdown-parse'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {isSameTree} from '../src/compare.ts'
import {formatChecked} from '../src/format/format.ts'
import {format, toCutdown} from '../src/index.ts'
import {applySteps, steps} from './edits.ts'
import {noise, sources} from './sources.ts'
import {bare, check, commentsIn, document, edit, paragraph, read, walk, write} from './support.ts'
import {trees} from './trees.ts'

// A tree takes far longer to generate than a source.
const treeRuns = 30
const documents = fc.oneof(
  {weight: 15, arbitrary: sources},
  {weight: 1, arbitrary: trees.map((tree) => toCutdown(tree))}
)

describe('toCutdown', () => {
  test('writes a parsed tree as text that parses to it, with no message', () => {
    check(
      fc.property(sources, (source) => {
        const {text, messages} = write(read(source))
        expect(read(text)).toEqual(read(source))
        expect(messages).toEqual([])
      })
    )
  })

  test('writes a built tree as text that parses to it, and that the formatter leaves alone', () => {
    check(
      fc.property(trees, (tree) => {
        const {text, messages} = write(tree)
        expect(read(text)).toEqual(bare(tree))
        expect(messages).toEqual([])
        expect(toSpecResult(text).diagnostics).toEqual([])
        expect(format(text)).toBe(text)
      }),
      treeRuns
    )
  })

  test('writes no backslash that the text could do without', () => {
    const values = fc.tuple(noise, noise).map((parts) => parts.join('').replaceAll('\t', '').trim())
    check(
      fc.property(values.filter(Boolean), (value) => {
        const text = toCutdown(document(paragraph(value)))
        for (const {index} of text.matchAll(/\\/g)) {
          const without = text.slice(0, index) + text.slice(index + 1)
          expect(toSpecResult(without)).not.toEqual(toSpecResult(text))
        }
      })
    )
  })

  test('keeps every comment, and the tree, wherever comments and line breaks are asked for', () => {
    const wishes = fc.array(fc.tuple(fc.nat(), fc.nat(8)), {maxLength: 8})
    check(
      fc.property(trees, wishes, (sayable, wishes) => {
        const tree = bare(sayable)
        const nodes = walk(tree)
        for (const [count, [choice, index]] of wishes.entries()) {
          const {node} = nodes[choice % nodes.length]
          const data = (node.data ??= {})
          ;(data[index % 2 ? 'commentsBefore' : 'commentsAfter'] ??= []).push(` ${count}`)
          if (node.type === 'Text')
            data.lineBreaks = [index >> 1, index].filter((at) => at <= node.value.length)
        }
        const {text, messages} = write(tree)
        expect(read(text)).toEqual(bare(tree))
        expect(commentsIn(text).sort()).toEqual(wishes.map((_, count) => `# ${count}`))
        expect(messages).toEqual([])
      }),
      treeRuns
    )
  })

  test('has a message exactly for the trees that do not come back', () => {
    const withoutSpaces = (tree) =>
      JSON.parse(JSON.stringify(tree), (_, node) =>
        node?.type === 'Text' ? {...node, value: node.value.replaceAll(' ', '')} : node
      )
    check(
      fc.property(documents, steps, (source, steps) => {
        const tree = read(source)
        applySteps(tree, steps)
        const {text, messages} = write(tree)
        if (messages.length > 0) expect(isSameTree(read(text), tree)).toBe(false)
        else expect(isSameTree(withoutSpaces(read(text)), withoutSpaces(tree))).toBe(true)
      })
    )
  })
})

describe('cutdownStringify', () => {
  test('gives back the bytes of a tree that has not changed', () => {
    check(fc.property(sources, (source) => void expect(edit(source, () => {}).text).toBe(source)))
  })

  test('writes text that parses to the changed tree, or else is as close as toCutdown', () => {
    check(
      fc.property(documents, steps, (source, steps) => {
        const {tree, text, messages} = edit(source, (tree) => applySteps(tree, steps))
        if (isSameTree(read(text), tree)) return void expect(messages).toEqual([])
        const fresh = write(tree)
        expect(read(text)).toEqual(read(fresh.text))
        expect(messages.map(String)).toEqual(fresh.messages.map(String))
      })
    )
  })

  test('loses a comment only with the node around it, and doubles none', () => {
    const traceable = steps.filter((all) => all.every(([name]) => name !== 'forgetPositions'))
    check(
      fc.property(sources, traceable, (source, steps) => {
        let gone = []
        const {text} = edit(source, (tree) => {
          const before = walk(tree).map(({node}) => node)
          applySteps(tree, steps)
          const left = new Set(walk(tree).map(({node}) => node))
          gone = before.filter((node) => !left.has(node) && node.position)
        })
        const mayBeLost = gone
          .map(({position}) => source.slice(position.start.offset, position.end.offset))
          .join('\n')
        const comments = commentsIn(text)
        expect(new Set(comments).size).toBe(comments.length)
        for (const comment of commentsIn(source)) {
          if (!mayBeLost.includes(comment)) expect(comments).toContain(comment)
        }
      })
    )
  })

  test('changes nothing outside a link whose URL or text has changed', () => {
    const linksIn = (tree) => walk(tree).filter(({node}) => node.kind === 'external')
    const withLinks = fc
      .tuple(documents, fc.nat())
      .map(([source, at]) => {
        const index = at % (source.length + 1)
        return `${source.slice(0, index)}[t](u)${source.slice(index)}`
      })
      .filter((source) => linksIn(fromCutdown(source)).length > 0)
    check(
      fc.property(withLinks, fc.nat(), noise, fc.boolean(), (source, choice, value, isUrl) => {
        let link
        const {tree, text} = edit(source, (tree) => {
          link = linksIn(tree)[choice % linksIn(tree).length].node
          // No escape keeps a `}` from closing what starts as attributes before the link.
          const word = value.replace(/[ \t}]/g, '')
          if (isUrl) link.href = word
          else link.children = [{type: 'Text', value: word || 'w'}]
        })
        const before = source.slice(0, link.position.start.offset)
        const after = source.slice(link.position.end.offset)
        expect(read(text)).toEqual(bare(tree))
        expect([text.slice(0, before.length), text.slice(text.length - after.length)]).toEqual([
          before,
          after
        ])
      })
    )
  })
})

describe('format', () => {
  const options = fc.record(
    {width: fc.integer({min: 1, max: 30}), padTables: fc.boolean()},
    {requiredKeys: []}
  )
  const letters = (text) =>
    text.replace(/^.*- \[[xX]\]/gm, (start) => start.toLowerCase()).match(/\p{L}/gu)

  test('keeps the tree, the comments and every letter, is idempotent, and seldom falls back', () => {
    const counts = {runs: 0, changed: 0, none: 0, blocks: 0, document: 0}
    check(
      fc.property(documents, options, (source, options) => {
        const {text, fallback} = formatChecked(source, options)
        counts.runs++
        counts[fallback]++
        if (text !== source) counts.changed++
        expect(read(text)).toEqual(read(source))
        expect(commentsIn(text)).toEqual(commentsIn(source))
        expect(letters(text)).toEqual(letters(source))
        expect(format(text, options)).toBe(text)
      }),
      500
    )
    // A formatter that gave up, or did nothing, would pass all of the above.
    expect(counts.document).toBe(0)
    expect(counts.blocks / counts.runs).toBeLessThan(0.01)
    expect(counts.changed / counts.runs).toBeGreaterThan(0.7)
  })
})
