import fc from 'fast-check'
import {loadFixtures} from '../fixtures/load.ts'

// prettier-ignore
const pieces = [
  '\n', '\n', '\n', '\n\n', '\n  ', '\n    ', '\n\n  ', ' ', ' ', '  ', '\t', '\r', '\r\n',
  'a', 'word', 'x', 'Ü', '東', '😀', '\ud800', '\0', '\u00a0', '\uFEFF', '1', '7. ', '.', ',',
  '= ', '== ', '=', '========== ', '---', '-', '- ', '- [ ] ', '- [x] ', '>', '> ', '#', '# ',
  '```', '~~~', '~~~toml', '$$$', ':::', ':::note', '\n:::\n', '::', '::icon', ':',
  '|', '| ', '|-|', ':-:', '/', '/a.png', '/b.mp4', '?', '[^n]: ', '[^]:',
  '**', '*', '__', '_', '~~', '""', '"', "''", '``', '`', '$$', '$', '\\', '\\\n', '@', '^',
  '[', ']', '](', ')', '(', '][', '![', '](u)', '][^n]', '][#t]', '][@c]', '][p]',
  '{', '}', '{{', '}}', '{{key}}', '{}', '{.c}', '{#i}', '{k=v}', '{k="', '{class=c}',
  '{onclick=f}', '{style=s}', '{href=javascript:f}', 'javascript:', 'JaVa\tScript:', 'data:', '<b>'
]

const piece = fc.constantFrom(...pieces)

/** Text made of the language's own punctuation. */
export const punctuation = fc.array(piece, {maxLength: 40, size: 'max'}).map((all) => all.join(''))

const fixture = fc.constantFrom(...loadFixtures().map(({input}) => input))
const edit = fc.record({
  at: fc.nat(),
  cut: fc.nat(3),
  text: fc.oneof(piece, fc.constant(''), fixture)
})

/** A fixture with a few stretches replaced, by punctuation, by nothing or by another fixture. */
export const mutatedFixture = fc
  .tuple(fixture, fc.array(edit, {minLength: 1, maxLength: 5}))
  .map(([input, edits]) =>
    edits.reduce((source, {at, cut, text}) => {
      const index = at % (source.length + 1)
      return source.slice(0, index) + text + source.slice(index + cut)
    }, input)
  )

export const anySource = fc.oneof(
  {arbitrary: punctuation, weight: 5},
  {arbitrary: mutatedFixture, weight: 4},
  {arbitrary: fc.string({unit: 'binary'}), weight: 1}
)
