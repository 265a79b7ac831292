import {looks, type Look} from 'cutdown-editor/internal'
import type {Token} from 'cutdown-tokenizer'
import {
  SemanticTokensBuilder,
  type SemanticTokens,
  type SemanticTokensLegend
} from 'vscode-languageserver'
import type {Snapshot} from '../snapshot.ts'

/** Only the protocol's own types, for which every editor has colours. */
const types = new Map<Look | undefined, string>([
  ['heading', 'class'],
  ['emphasis', 'type'],
  ['strong', 'type'],
  ['strikethrough', 'type'],
  ['dropped', 'comment'],
  ['comment', 'comment'],
  ['marker', 'operator'],
  ['bullet', 'keyword'],
  ['literal', 'string'],
  ['name', 'macro'],
  ['target', 'function'],
  ['attributes', 'property']
])
/** The protocol's tokens cannot nest, so a token has these looks of the ones around it as modifiers. */
const modifiers: Array<Look | undefined> = ['heading', 'emphasis', 'strong', 'strikethrough']

export const legend: SemanticTokensLegend = {
  tokenTypes: [...new Set(types.values())],
  tokenModifiers: modifiers.map(String)
}

/** With `skipsFences`, the content of fences is left to an editor that knows their languages. */
export function semanticTokens(document: Snapshot, skipsFences: boolean): SemanticTokens {
  const {tokens} = document
  const builder = new SemanticTokensBuilder()
  const open: Array<{token: Token; type: string | undefined; bits: number}> = []

  for (const [index, token] of tokens.entries()) {
    while ((open.at(-1)?.token.end ?? Infinity) <= token.start) open.pop()
    const parent = open.at(-1)
    const look = looks.get(token.type)
    const type = types.get(look) ?? parent?.type
    const bits = (parent?.bits ?? 0) | (modifiers.includes(look) ? 1 << modifiers.indexOf(look) : 0)
    open.push({token, type, bits})

    const isLeaf = (tokens[index + 1]?.start ?? Infinity) >= token.end
    const isFenced =
      look === 'literal' && /^(?:codeBlock|mathBlock|meta)$/.test(parent?.token.type ?? '')
    if (
      !type ||
      !isLeaf ||
      /^lineEnding|^whitespace$/.test(token.type) ||
      (skipsFences && isFenced)
    )
      continue
    const {line, character} = document.positionAt(token.start)
    builder.push(line, character, token.end - token.start, legend.tokenTypes.indexOf(type), bits)
  }
  return {data: builder.build().data}
}
