import fc from 'fast-check'
import {expect, test} from 'vitest'
import {move, needlessFindings} from './support.ts'

/** Each `W` becomes a word of its own. */
const pieces = [
  ...['W', ' W ', ' ', '\n', '\n\n', '\n    ', '\n> ', '\n- ', '\n1. ', '\n## ', '\n: ', '\n---\n'],
  ...[
    '*',
    '**',
    '_',
    '`',
    '~',
    '$',
    '$$',
    '==',
    '%%',
    '^[W ',
    '[',
    ']',
    '](W)',
    '[[W]]',
    '![[W.png]]'
  ],
  ...[
    '\n```js\n',
    '\n```\n',
    '\n::: tip W\n',
    '\n:::\n',
    '\n!!! note "W"\n',
    '\n=== "W"\n',
    '\n> [!TIP] W\n'
  ],
  ...[
    '\n| W | W |\n|-|-|\n',
    '|',
    '{: .a}',
    '{{ W }}',
    '{% W %}',
    '{% raw %}',
    '{% endraw %}',
    '{',
    '}'
  ],
  ...[
    '<div>',
    '</div>',
    '<b>',
    '</b>',
    '<p title="a">',
    '<a href="a">',
    '</a>',
    '<img alt="W">',
    '<br>'
  ],
  ...[
    '<table><tr><td>',
    '<td>',
    '</table>',
    '<details><summary>',
    '</summary>',
    '</details>',
    '<li>'
  ],
  ...[
    '<Tab a="b">',
    '</Tab>',
    '<script>',
    '</script>',
    '<!--',
    '-->',
    '<pre>',
    '</pre>',
    '<sup>',
    '<'
  ]
]
const documents = fc
  .array(fc.constantFrom(...pieces), {maxLength: 14, size: 'max'})
  .map((parts) => {
    let count = 0
    return parts.join('').replaceAll('W', () => `w${count++}x`)
  })
const settings = {seed: 1, numRuns: 300}

test.each(['page.md', 'page.mdx'])('no word of %s is lost, and `check` doubts nothing', (path) => {
  const holds = (markdown) => {
    const {text, codes} = move(markdown, {}, path)
    const lost = markdown.match(/w\d+x/g)?.filter((word) => !text.includes(word)) ?? []
    expect(lost).toEqual([])
    if (!codes.includes('unwritable')) expect(needlessFindings(text)).toEqual([])
  }
  fc.assert(fc.property(documents, holds), settings)
})
