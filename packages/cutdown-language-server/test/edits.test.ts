import {applyFixes} from 'cutdown-lint/internal'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {editsBetween} from '../src/edits.ts'

const text = fc.string({unit: fc.constantFrom('a', 'b', ' ', '\n', '\r\n', '😀', '😁', '𠮷', '-')})

test('the edits turn one text into the other, and split neither a CRLF nor a character', () => {
  const law = fc.property(text, text, (before, after) => {
    const fix = editsBetween(before, after)
    expect(applyFixes(before, [{fix}])).toBe(after)
    for (const offset of fix.flatMap(({start, end}) => [start, end])) {
      expect(before.slice(0, offset)).not.toMatch(/[\r\p{Cs}]$/u)
    }
  })
  fc.assert(law, {seed: 1, numRuns: 2000})
})

test('texts with too little in common give one edit', () => {
  const [before, after] = ['a', 'b'].map((word) => `${word} `.repeat(1100))
  expect(editsBetween(before, after)).toEqual([
    {start: 0, end: before.length - 1, text: after.trim()}
  ])
})
