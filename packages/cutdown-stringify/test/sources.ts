import fc from 'fast-check'

const pick = (values) => fc.constantFrom(...values)
const joined = (item, maxLength) =>
  fc.array(item, {maxLength, size: 'max'}).map((items) => items.join(''))

const punctuation = [
  ...'**|__|~~|""|\'\'|``|$$|[|]|](|][|)|(|![|::|{{|}}|{|}|\\|*|_|`|$|~|:|-|#|>|=|/|^|@|!|"|.'.split(
    '|'
  ),
  ...['|', ' ', ' ', '  ', '\t', 'a', 'b', 'x y', '1', '1986. ', '東京', '😀', '\u00A0', '\uFEFF']
]
const phrases = [
  ...['word ', 'more words ', 'end.', '**b**', '__s__', '~~d~~', '""q""', '``c``', '$$m$$', '::s'],
  ...['[t](u)', '[t][p]', '[t][^n]', '[t][@c]', '![i](s.png)', '{{v}}', '\\*', '日本語の文。'],
  ...['{.a}', '{}', ' {#i k="v w"}', '{ .b  c }', ' | ']
]
const containers = ['', '', '', '', ' ', '  ', '  ', '    ', '> ', '> ', '>', '- ', '- ', '  - ']
const markers = [
  '1. ',
  '07. ',
  '- [x] ',
  '- [] ',
  '= ',
  '== ',
  '| ',
  '[^n]: ',
  ':::n ',
  '```',
  '---'
]
const wholeLines = [
  ...['', '', '', '', '', '```', '```js', '$$$', '~~~', '~~~toml', ':::n', ':::', ':::', '---'],
  ...['| a | b |', '|-|:-:|', '/a.png', '/b.mp4', '/c.txt?q#f', '![i](s)', '{.a}', '{.a}{.b}']
]

/** Strings of the language's own punctuation. */
export const noise = joined(pick(punctuation), 10)

const inline = joined(fc.oneof(pick(phrases), pick(phrases), pick(punctuation)), 6)
const content = fc.oneof(
  {weight: 4, arbitrary: pick(wholeLines)},
  {weight: 3, arbitrary: inline},
  {weight: 2, arbitrary: fc.tuple(pick(markers), inline).map((parts) => parts.join(''))},
  {weight: 1, arbitrary: noise}
)
const line = fc.oneof(
  {weight: 8, arbitrary: fc.tuple(joined(pick(containers), 2), content).map((all) => all.join(''))},
  {weight: 2, arbitrary: fc.constant('')},
  {weight: 1, arbitrary: pick(['#', '  #'])}
)

/** Documents of every kind of line in every kind of container. No two comments are alike. */
export const sources = fc
  .tuple(
    pick(['', '', '', '\uFEFF']),
    fc.array(line, {maxLength: 10, size: 'max'}),
    pick(['\n', '\n', '\n', '\r\n', '\r']),
    fc.boolean()
  )
  .map(([mark, lines, ending, endsLine]) => {
    const numbered = lines.map((text, index) =>
      /^ *#/.test(text) ? `${text} note${index}.` : text
    )
    return mark + numbered.join(ending) + (endsLine ? ending : '')
  })
