import {fromCutdown} from 'cutdown-parse'
import {format} from 'cutdown-stringify'
import fc from 'fast-check'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {lint} from '../src/index.ts'
import {applyFixes, fixAll, nodesOf} from '../src/internal.ts'
import {findingsOf, messagesOf} from './support.ts'

const pieces = [
  ...['\n', '\n', '\n', '\n\n', '\n\n', ' \n', ' ', ' ', '  ', '\t', '\\', '.', ':', '"'],
  ...['a', 'word', 'Text', '日本', '😀', '1', 'k: v', '# ', '## ', '= ', '---', '===', '> ', '|'],
  ...['- ', '* ', '+ ', '1. ', '1) ', '`', '`c`', '``', '```', '````', '~~~', '$$', '$$$', '**'],
  ...[':::', ':::n', '::s', '[', ']', '(', ')', '[0]', '](u)', '[a](u "t")', '![', '[^1]'],
  ...['[^1]: ', '{', '}', '{w}', '{#i}', '{{v}}', '# lint ignore']
]
const sources = fc
  .array(fc.constantFrom(...pieces), {maxLength: 24, size: 'max'})
  .map((list) => list.join(''))
const habits = [
  ...['W', 'W W.', 'W:', 'W ', '`W`', '`$$` W `$$`', '*W*', '__W__', 'W__W', 'W[^1][^2]', 'W::W'],
  ...['# W', '## W', '### `W` W', '#1 W', '* W', '+ W', '- W', '-', '1) W', '7. W', '> W', '= W'],
  ...['```\nW\n```', '````\nW\n````', '~~~\nk: W\n~~~', '    W', '---', '| W |\n|-|\n| `W` |'],
  ...['[^1]: W', '[^2]: W', '[W](u "t")', '[W][r]', '[r]: /u', '<b>W</b>', '<!-- W -->', 'W<br>'],
  ...['::: W', ':::n', ':::', '/W/{W}', 'W {W}', '&amp;', 'C:\\W\\_W']
]
/** Each `W` becomes a word of its own, to be found again. */
const markdown = fc
  .array(fc.tuple(fc.constantFrom(...habits), fc.constantFrom('\n', '\n', '\n\n', ' ', '\n  ')), {
    maxLength: 8
  })
  .map((parts) => {
    let count = 0
    return parts
      .flat()
      .join('')
      .replaceAll('W', () => `W${count++}q`)
  })
const holds = (check: (source: string) => void, inputs = sources) =>
  fc.assert(fc.property(inputs, check), {seed: 5, numRuns: 1500})

const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}]|yaml|title/gu, '')
const visibleWordsOf = (source: string) =>
  nodesOf(fromCutdown(source)).flatMap((node) =>
    node.type !== 'Meta' && 'value' in node ? (node.value.match(/W\d+q|word|Text|日本/g) ?? []) : []
  )
/** The codes of the parser's messages. */
const faultsOf = (source: string) =>
  lint(source)
    .map(({ruleId}) => ruleId!)
    .filter((code) => /^CDN-|^attributes-dropped|^unknown-meta/.test(code))
const fixesOf = (source: string) => messagesOf(source).filter(({fix}) => fix)

test('any text gets findings and edits that lie within it, in order', () => {
  holds(
    (source) => {
      for (const {place, fix = []} of messagesOf(source)) {
        const {start, end} = place as {start: {offset: number}; end: {offset: number}}
        expect(start.offset).toBeLessThan(end.offset)
        expect(end.offset).toBeLessThanOrEqual(source.length)
        const offsets = [0, ...fix.flatMap((edit) => [edit.start, edit.end]), source.length]
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b))
      }
    },
    fc.oneof(sources, fc.string({unit: 'binary'}))
  )
})

describe.each([
  ['generated documents', sources],
  ['Markdown read as Cutdown', markdown]
])('on %s', (_, inputs) => {
  test('fixes converge, lose no letter and hide no word', () => {
    let changed = 0
    holds((source) => {
      const fixed = fixAll(source)
      if (fixed === source) return
      changed++
      expect(fixAll(fixed)).toBe(fixed)
      expect(fixesOf(fixed)).toEqual([])
      expect(lettersOf(fixed)).toBe(lettersOf(source))
      expect(visibleWordsOf(fixed)).toEqual(expect.arrayContaining(visibleWordsOf(source)))
      expect(faultsOf(source)).toEqual(expect.arrayContaining(faultsOf(fixed)))
    }, inputs)
    // The laws would also hold if nothing were ever fixed.
    expect(changed).toBeGreaterThan(150)
  })

  test('suggestions converge, and bring no message of the parser', () => {
    holds((source) => {
      const fixed = fixAll(source, {unsafe: true})
      if (fixed === source) return
      expect(fixAll(fixed, {unsafe: true})).toBe(fixed)
      expect(faultsOf(source)).toEqual(expect.arrayContaining(faultsOf(fixed)))
    }, inputs)
  })
})

test('fixes do not depend on the kind of line ending, and keep it', () => {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n')
  holds((source) => {
    expect(fixAll(crlf(source))).toBe(crlf(fixAll(source)))
  })
})

test('the formatter never takes a fix back', () => {
  holds((source) => {
    // Formatting can show a fault, as when it sets a `##` comment apart.
    const settled = format(fixAll(format(fixAll(source))))
    expect(applyFixes(settled, fixesOf(settled))).toBe(settled)
  })
})

describe.skipIf(!process.env.CUTDOWN_TEXTS)('a real book', () => {
  const read = (name: string) => readFileSync(join(process.env.CUTDOWN_TEXTS!, name), 'utf8')

  test.each([undefined, 40, 72])('has no findings at the width %s', (width) => {
    expect(findingsOf(format(read('progit-en.cutdown'), {width}))).toEqual([])
  })

  test.each(['progit-en.md', 'progit-ja.md'])('%s is fixed, and keeps its code', (name) => {
    const fixed = fixAll(read(name))
    expect(fixesOf(fixed)).toEqual([])
    expect(fixed.match(/^\t[+*].*/gm)).toEqual(read(name).match(/^\t[+*].*/gm))
  })
})
