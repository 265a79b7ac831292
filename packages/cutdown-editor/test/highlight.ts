import {tokenize} from 'cutdown-tokenizer'
import {createHighlighter} from 'shiki'
import grammar from '../src/textmate.ts'

export const shiki = await createHighlighter({langs: [grammar, 'js', 'yaml'], themes: ['nord']})

/** The scopes of each character. A line ending has none. */
export function scopesOf(source: string, highlighter = shiki) {
  const scopes: string[][] = []
  let state = null
  for (const line of source.split(/(?<=\n|\r(?!\n))/)) {
    const text = line.replace(/[\r\n]+$/, '')
    const {tokens, ruleStack} = highlighter.getLanguage('cutdown').tokenizeLine(text, state)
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
export function differences(source: string) {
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
