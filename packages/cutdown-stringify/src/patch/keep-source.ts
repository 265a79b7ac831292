import type {Document, Node, Nodes} from 'cutdown-ast'
import {childrenOf, isImported, originOf, type Origin} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'
import {isSameTree} from '../compare.ts'
import type {StringifyOptions} from '../options.ts'
import {State} from '../state.ts'
import {toCutdown} from '../to-cutdown.ts'
import {hasTriviaInData} from '../trivia.ts'
import {OriginalSource} from './original.ts'
import {patchDocument} from './patch-document.ts'
import {TreeDiff} from './tree-diff.ts'

/** Write a tree, with the source that it was parsed from wherever that still says it. */
export function keepSource(tree: Nodes, file: VFile, options: StringifyOptions): string {
  const withoutSource = (): string => toCutdown(tree, {...options, file})
  if (tree.type !== 'Document') return withoutSource()
  // mdast that was exported from this file's Cutdown still points into that.
  if (isImported(tree) && !file.data.cutdown) return withoutSource()

  const known = originOf(tree)
  const origin = known ?? (tree.position ? originIn(file) : undefined)
  if (!origin) return withoutSource()
  const state = new State(options)
  const parsed = state.parseWithTokens(origin.source)
  if (!known && !isParsedFrom(tree, parsed.tree, file)) return withoutSource()

  const byteOrderMark = origin.strippedByteOrderMark ? '\uFEFF' : ''
  if (isSameTree(parsed.tree, tree) && !hasTriviaInData(tree)) return byteOrderMark + origin.source
  return byteOrderMark + patchDocument(new TreeDiff(new OriginalSource(parsed), tree, state), file)
}

function originIn({value}: VFile): Origin | undefined {
  if (value === undefined) return undefined
  if (typeof value === 'string') return {source: value, strippedByteOrderMark: false}
  const text = new TextDecoder('utf-8', {ignoreBOM: true}).decode(value)
  const strippedByteOrderMark = /^\uFEFF(?!\uFEFF)/.test(text)
  return {source: text.slice(strippedByteOrderMark ? 1 : 0), strippedByteOrderMark}
}

/**
 * Whether a tree that was cloned or loaded comes from the file's text. An imported one has positions
 * too, but they point into Markdown, where Cutdown finds other nodes or none.
 */
function isParsedFrom(tree: Document, parsed: Document, file: VFile): boolean {
  if (tree.position?.end.offset !== parsed.position?.end.offset) return false
  if (file.data.cutdown) return true
  if (hasTriviaInData(tree)) return false
  const places = placesIn(parsed)
  return Array.from(placesIn(tree)).every((place) => places.has(place))
}

/** The ranges of the blocks of a document, and of all that they hold. */
function placesIn(tree: Document): Set<string> {
  const places = new Set<string>()
  function add(node: Node): void {
    if (node.position) places.add(`${node.position.start.offset} ${node.position.end.offset}`)
    childrenOf(node).forEach(add)
  }
  tree.children.flatMap(childrenOf).forEach(add)
  return places
}
