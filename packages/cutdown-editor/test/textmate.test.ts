import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {tokenize} from 'cutdown-tokenizer'
import {createHighlighter, createJavaScriptRegexEngine} from 'shiki'
import {bundledLanguages} from 'shiki/langs'
import {describe, expect, test} from 'vitest'
import {loadFixtures} from '../../../test/fixtures/load.ts'
import grammar from '../src/textmate.ts'
import {languages} from '../src/textmate/languages.ts'
import {differences, scopesInEditor, scopesInShiki, shiki} from './highlight.ts'

const reference = readFileSync(join(import.meta.dirname, '../../../docs/syntax.cutdown'), 'utf8')
const texts = process.env.CUTDOWN_TEXTS

const inlineTypes =
  /^(?:emphasis|strong|strikethrough|\w+(?:Quote|Inline|Link)|attributes|blockAttributes)$/

/** The kinds of input on which docs/editors.md says that the grammar may differ. */
function mayDiffer(source: string) {
  const {list, problems} = tokenize(source)
  const isBroken = list.some(({type, start, end}) => {
    const lineEnding = /^(?:destination|\w*ttributes)$/.test(type) ? /\n/ : /[^ ]\n/
    return (
      (type === 'destination' || inlineTypes.test(type)) &&
      lineEnding.test(source.slice(start, end))
    )
  })
  const hasAttributeLine = /^[ \t>]*\{/m.test(source)
  return problems.length > 0 || source.includes('[^]:') || isBroken || hasAttributeLine
}

function hasBlockStartInText(source: string) {
  return tokenize(source).list.some(
    ({type, start, end}) =>
      /^(?:paragraph|content)$/.test(type) &&
      /\n[ \t>]*(?:[=|/>-]|\d+\.|```|~~~|\$\$\$|:::|\[\^)/.test(
        source.slice(Math.max(start - 1, 0), end)
      )
  )
}

test('the grammar reads the corpus as the tokenizer does', () => {
  const all = loadFixtures()
  const compared = all.filter(({input}) => !mayDiffer(input))
  expect(compared.length).toBeGreaterThan(all.length * 0.7)
  expect(compared.filter(({input}) => differences(input).length > 0).map(({id}) => id)).toEqual([
    // Attributes at the end of a cell, and markup inside braces that are text.
    'attribute-chains-table-no-closing-bar',
    'attribute-inline-after-text',
    // An opener whose closer turns out to belong to something else.
    'hooks-span-takes-underscores',
    // A list marker directly below a note in an item.
    'lists-marker-ends-definition',
    'spans-cross-closer-in-code',
    'spans-cross-closer-in-url',
    'tables-bar-in-span'
  ])
})

test('in Shiki, it differs further only where text runs on in a line that looks like a block', () => {
  const differing = loadFixtures()
    .map(({input}) => input)
    .filter((input) => !mayDiffer(input) && differences(input).length === 0)
    .filter((input) => differences(input, scopesInShiki).length > 0)
  expect(differing.filter((input) => !hasBlockStartInText(input))).toEqual([])
})

describe.each([
  ['VS Code', scopesInEditor],
  ['Shiki', scopesInShiki]
])('in %s, the grammar agrees with the tokenizer', (_, scopesOf) => {
  test('on the syntax reference', () => {
    expect(differences(reference, scopesOf)).toEqual([])
  })

  test.runIf(texts)('on Pro Git', () => {
    const book = readFileSync(join(texts!, 'progit-en.cutdown'), 'utf8')
    expect(differences(book, scopesOf)).toEqual([])
  })

  test('on any block after any text', () => {
    const blocks = [
      '= A',
      '```\n**a**\n```',
      '$$$\na\n$$$',
      ':::a\nb\n:::',
      '> a',
      '- a',
      '1. a',
      '| a |',
      '[^a]: b',
      '/a.png',
      '---'
    ]
    for (const text of ['a', 'a ', '  a', '- a', '[^a]: b', '> a']) {
      for (const block of blocks) {
        const source = `${text}\n\n${block}\n\n= B`
        expect(differences(source, scopesOf), source).toEqual([])
      }
    }
  })
})

test('the comparison sees a difference', () => {
  expect(differences('**a\nb**')).toEqual([2, 4])
})

/** The scopes at the caret. */
function at(marked: string) {
  return scopesInShiki(marked.replace('‸', ''))[marked.indexOf('‸')]
}

test.each([
  ['```js\n‸const a\n```', 'storage.type.js'],
  ['```JavaScript {title="a.js"}\n‸const a\n```', 'storage.type.js'],
  ['> - a\n>\n>   ```js\n>   ‸const a\n>   ```', 'storage.type.js'],
  ['~~~\n‸title: a\n~~~', 'entity.name.tag.yaml'],
  ['```json5\n‸a\n```', 'markup.raw.block.cutdown'],
  ['```rust\n‸fn not_loaded()\n```', 'markup.raw.block.cutdown'],
  ['```js\n/* left open\n```\n= ‸Title', 'markup.heading.cutdown'],
  ['**a \n‸b**', 'markup.italic.cutdown']
])('%j has %s', (marked, scope) => {
  expect(at(marked)).toContain(scope)
})

test('a language that Shiki loads later is highlighted', async () => {
  await shiki.loadLanguage('lua')
  expect(at('```lua\n‸local a\n```')).toContain('keyword.local.lua')
})

test('the languages of fences have the names and scopes that Shiki gives them', async () => {
  for (const [name, scope] of languages) {
    const {default: grammars} = await bundledLanguages[name]()
    expect(grammars.at(-1)).toMatchObject({name, scopeName: scope})
  }
})

test('Shiki’s JavaScript engine gives the same scopes as Oniguruma', async () => {
  const engine = createJavaScriptRegexEngine()
  const other = await createHighlighter({langs: [grammar, 'js', 'yaml'], themes: ['nord'], engine})
  expect(scopesInShiki(reference, other)).toEqual(scopesInShiki(reference))
})
