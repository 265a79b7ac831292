import type {Document, Node, Nodes} from 'cutdown-ast'
import {childrenOf, originOf, type Origin} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'
import {isSameTree} from '../compare.ts'
import {State} from '../state.ts'
import {noTrivia, triviaInData} from '../trivia.ts'
import type {StringifyOptions} from '../options.ts'
import {writeDocument} from '../to-cutdown.ts'
import {TreeDiff} from './tree-diff.ts'
import {visit} from './matching.ts'
import {OriginalSource} from './original.ts'
import {patchDocument} from './patch-document.ts'

/** Write a tree, with the source that it was parsed from wherever that still says it. */
export function keepSource(tree: Nodes, file: VFile, options: StringifyOptions): string {
  const state = new State(options)
  const report = (): string => writeDocument(tree, new State({...options, file}))
  if (tree.type !== 'Document') return report()

  const known = originOf(tree)
  const origin = known ?? (tree.position ? originIn(file) : undefined)
  if (!origin) return report()
  const {source} = origin
  const parsed = state.parse(source)
  if (!known && !isParsedFrom(tree, parsed, file)) return report()

  const byteOrderMark = origin.strippedByteOrderMark ? '\uFEFF' : ''
  if (isSameTree(parsed, tree) && !hasTrivia(tree)) return byteOrderMark + source

  const text = patchDocument(new TreeDiff(new OriginalSource(source, parsed, state), tree, state))
  // The messages are those that a fresh writing has.
  if (!isSameTree(state.parse(text), tree)) report()
  return byteOrderMark + text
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
  if (tree.position!.end.offset !== parsed.position!.end.offset) return false
  if (file.data.cutdown) return true

  const placeOf = ({position}: Node): string => `${position!.start.offset} ${position!.end.offset}`
  const places = new Set<string>()
  const blocksOf = (root: Node): Node[] => childrenOf(root).flatMap((page) => childrenOf(page))
  for (const block of blocksOf(parsed)) visit(block, (node) => places.add(placeOf(node)))

  let isForeign = hasTrivia(tree)
  for (const block of blocksOf(tree)) {
    visit(
      block,
      (node) => (isForeign ||= node.position !== undefined && !places.has(placeOf(node)))
    )
  }
  return !isForeign
}

function hasTrivia(node: Node): boolean {
  return triviaInData(node) !== noTrivia || childrenOf(node).some(hasTrivia)
}
