import type {InlineContent, Text} from 'cutdown-ast'
import type {Token, TokenType} from 'cutdown-tokenizer'
import {skipSpace, skipSpaceBack} from 'cutdown-tokenizer/internal'
import type {Builder} from './builder.ts'
import {isLayout} from './cursor.ts'

const spaceRuns = / {2,}/g

/**
 * The inline nodes in a token, up to one of the type `until`. With `trims`, the spaces at both its
 * ends go.
 *
 * V8 compares token types by address only while it has seen nothing else in that place. So `until`
 * is never `undefined`, and `start` tells whether there is text, where `value` could.
 */
export function buildInlines(
  build: Builder,
  parent: Token,
  until: TokenType,
  trims: boolean
): InlineContent[] {
  build.checkDepth(build.depth, parent)
  const {source} = build
  const nodes: InlineContent[] = []
  // The Text so far: its value, its range, and where it would end without its last spaces.
  let value = ''
  let start = -1
  let end = 0
  let solidEnd = 0

  for (let token; (token = build.next(parent));) {
    const {type} = token
    if (type === 'text' || type === 'joiningSpace' || type === 'escape') {
      let from = token.start
      if (trims) {
        if (start < 0 && nodes.length === 0) from = skipSpace(source, from)
        if (from >= token.end) continue
        const solid = skipSpaceBack(source, token.end, from)
        if (solid > from) solidEnd = solid
      }
      end = token.end
      const piece = type === 'text' ? build.slice({start: from, end}) : build.text(token)
      value = start < 0 ? piece : value + piece
      if (start < 0) start = from
    } else if (type === until) {
      build.cursor.putBack()
      break
    } else if (type === 'attributes') {
      const node = nodes.at(-1)!
      build.attributes.bind(node, token)
      node.position!.end = build.lines.point(token.end)
    } else if (!isLayout(token)) {
      if (start >= 0) nodes.push(text(build, value, start, end))
      start = -1
      build.depth++
      nodes.push(build.node(token) as InlineContent)
      build.depth--
    }
  }

  if (trims) end = solidEnd
  if (start >= 0 && end > start) {
    if (trims) value = value.slice(0, skipSpaceBack(value, value.length, 0))
    const last = text(build, value, start, end)
    if (nodes.length === 0) return [last]
    nodes.push(last)
  }
  // An array that was pushed to has room for 16 more, which would be a third of a dense tree.
  return nodes.slice()
}

function text(build: Builder, value: string, start: number, end: number): Text {
  // Few spans have a run of spaces, and a search is far cheaper than `replace`.
  if (build.collapsesSpaces && value.includes('  ')) value = value.replace(spaceRuns, ' ')
  return {type: 'Text', value, position: build.position({start, end})}
}
