import {format} from 'cutdown-stringify'
import fc from 'fast-check'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {applyFixes, fixAll} from '../src/internal.ts'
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
const holds = (check: (source: string) => void, inputs = sources) =>
  fc.assert(fc.property(inputs, check), {seed: 5, numRuns: 3000})

const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}]|yaml|title/gu, '')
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

test('fixes converge, and lose no letter', () => {
  holds((source) => {
    const fixed = fixAll(source)
    expect(fixesOf(fixed)).toEqual([])
    expect(lettersOf(fixed)).toBe(lettersOf(source))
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
