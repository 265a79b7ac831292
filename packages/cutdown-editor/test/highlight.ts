import {tokenize} from 'cutdown-tokenizer'
import {createHighlighter} from 'shiki'
import grammar from '../src/textmate.ts'
import {createGrammar} from '../src/textmate/grammar.ts'

export const shiki = await createHighlighter({langs: [grammar, 'js', 'yaml'], themes: ['nord']})
const editor = await createHighlighter({langs: [createGrammar({seesEmptyLines: true})], themes: []})

/** The scopes of each character, by the function that all of Shiki's output comes from. */
export function scopesInShiki(source: string, highlighter = shiki) {
  const scopes = Array.from({length: source.length}, (): string[] => [])
  const options = {
    lang: 'cutdown',
    theme: 'nord',
    includeExplanation: 'scopeName',
    tokenizeTimeLimit: 0
  }
  for (const token of highlighter.codeToTokensBase(source, options).flat()) {
    let {offset} = token
    for (const part of token.explanation) {
      const names = part.scopes.map(({scopeName}) => scopeName)
      scopes.fill(names, offset, (offset += part.content.length))
    }
  }
  return scopes
}

/** The same in VS Code, which hands the grammar every line. A line ending has none. */
export function scopesInEditor(source: string) {
  const scopes: string[][] = []
  let state = null
  for (const line of source.split(/(?<=\n|\r(?!\n))/)) {
    const text = line.replace(/[\r\n]+$/, '')
    const {tokens, ruleStack} = editor.getLanguage('cutdown').tokenizeLine(text, state)
    for (let index = 0, next = 0; index < line.length; index++) {
      while (next < tokens.length && tokens[next].endIndex <= index) next++
      scopes.push(index < text.length ? tokens[next].scopes : [])
    }
    state = ruleStack
  }
  return scopes
}

/** What both grammars have a word for: the start of a scope, and the types of token. */
const meanings = {
  'comment.line.number-sign.cutdown': ['comment'],
  'markup.heading': ['heading'],
  'markup.fenced_code': ['codeBlock'],
  'markup.math': ['mathBlock', 'mathInline'],
  'meta.frontmatter': ['meta'],
  'markup.table': ['table'],
  'markup.italic': ['emphasis'],
  'markup.bold': ['strong'],
  'markup.strikethrough': ['strikethrough'],
  'markup.inline.raw': ['codeInline'],
  'string.quoted': ['doubleQuote', 'singleQuote'],
  'markup.underline.link': ['destination', 'filePath', 'fileQuery', 'fileFragment'],
  'variable.other': ['variable'],
  'entity.name.tag': ['span', 'blockName'],
  'punctuation.definition.quote': ['quoteMarker'],
  'punctuation.definition.list': [
    'bulletMarker',
    'numberMarker',
    'checkedMarker',
    'uncheckedMarker'
  ],
  'meta.attributes': ['attributes', 'blockAttributes']
}

/** The offsets of the letters, digits and block markers that the two grammars read differently. */
export function differences(source: string, scopesOf = scopesInEditor) {
  const types = Array.from({length: source.length}, () => [])
  const {list} = tokenize(source)
  for (const [index, {type, start, end}] of list.entries()) {
    const name = type === 'name' && list[index - 2]?.type === 'namedBlock' ? 'blockName' : type
    for (let offset = start; offset < end; offset++) types[offset].push(name)
  }
  // Attributes, comments and quote marks are one thing, wherever they stand.
  const essence = (found: string[]) =>
    found.find((each) => /^comment|attributes|definition.quote/.test(each)) ?? found.join()
  const scopes = scopesOf(source)
  const entries = Object.entries(meanings)

  return Array.from(source.matchAll(/[\p{L}\p{N}>-]/gu), ({index}) => index).filter((offset) => {
    const own = scopes[offset].filter((scope) => scope.endsWith('.cutdown'))
    const byScope = entries.filter(([start]) => own.some((scope) => scope.startsWith(start)))
    const byToken = entries.filter(([, names]) =>
      names.some((name) => types[offset].includes(name))
    )
    return essence(byScope.map(([name]) => name)) !== essence(byToken.map(([name]) => name))
  })
}
