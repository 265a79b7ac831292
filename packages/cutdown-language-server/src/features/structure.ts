import type {Nodes} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Range} from 'cutdown-tokenizer'
import {
  FoldingRangeKind,
  SymbolKind,
  type DocumentSymbol,
  type FoldingRange,
  type Position,
  type SelectionRange,
  type SymbolInformation
} from 'vscode-languageserver'
import type {Context} from '../context.ts'
import {headingOf, rangeOf, touches} from '../nodes.ts'
import type {Snapshot} from '../snapshot.ts'

/** Editors ask again at each keystroke, and nobody reads a longer list. */
const symbolLimit = 1000

const foldingTypes = new Set(
  'CodeBlock ListItem MathBlock Meta NamedBlock QuoteBlock RefDefinition Section Table TaskItem'.split(
    ' '
  )
)

/** The outline: each heading, with those below it. */
export function documentSymbols(
  document: Snapshot,
  parent: Nodes = document.tree
): DocumentSymbol[] {
  return childrenOf(parent).flatMap((node) => {
    const children = documentSymbols(document, node)
    if (node.type !== 'Section') return children
    return {
      // Editors refuse an empty name.
      name: headingOf(node) || '='.repeat(node.level),
      kind: SymbolKind.String,
      range: document.toRange(rangeOf(node)),
      selectionRange: document.toRange(rangeOf(node.children[0])),
      children
    }
  })
}

/** The outline as a list, for a client that takes no tree. */
export function flatten(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string
): SymbolInformation[] {
  return symbols.flatMap(({name, kind, range, children = []}) => [
    {name, kind, location: {uri, range}, containerName},
    ...flatten(children, uri, name)
  ])
}

/** The headings in the workspace that hold the letters of a query in order. Whole matches go first. */
export function workspaceSymbols({workspace, pages}: Context, query: string): SymbolInformation[] {
  const wanted = query.toLowerCase()
  const whole: SymbolInformation[] = []
  const scattered: SymbolInformation[] = []
  for (const path of pages.paths) {
    // Links lead out of the workspace, and a folder may have been removed while it was being read.
    const isOutside = workspace.folders.length > 0 && !workspace.folderOf(path)
    if (isOutside && !workspace.isOpen(path)) continue
    const {title, headings = []} = pages.summaryOf(path) ?? {}
    for (const {text, range} of headings) {
      const name = text.toLowerCase()
      const list = name.includes(wanted) ? whole : holdsInOrder(name, wanted) && scattered
      if (!name || !list || list.length === symbolLimit) continue
      const location = {uri: workspace.uriOf(path), range}
      list.push({name: text, kind: SymbolKind.String, location, containerName: title})
    }
  }
  return whole.concat(scattered).slice(0, symbolLimit)
}

function holdsInOrder(text: string, letters: string): boolean {
  let offset = 0
  return [...letters].every((letter) => (offset = text.indexOf(letter, offset) + 1) > 0)
}

export function foldingRanges(document: Snapshot): FoldingRange[] {
  const linesOf = ({start, end}: Range): FoldingRange => ({
    startLine: document.positionAt(start).line,
    // An unclosed fence ends after a line ending.
    endLine: document.positionAt(end - 1).line
  })
  const comments: FoldingRange[] = []
  for (const token of document.tokens) {
    if (token.type !== 'comment') continue
    const lines = linesOf(token)
    const above = comments.at(-1)
    if (above?.endLine === lines.startLine - 1) above.endLine = lines.endLine
    else comments.push({...lines, kind: FoldingRangeKind.Comment})
  }
  return document.nodes
    .filter(({type}) => foldingTypes.has(type))
    .map((node) => linesOf(rangeOf(node)))
    .concat(comments)
    .filter(({startLine, endLine}) => startLine < endLine)
}

/** From the token at a position outward: a span's content, the span, its blocks and its sections. */
export function selectionRange(document: Snapshot, position: Position): SelectionRange {
  const offset = document.offsetAt(position)
  const contents = document.nodes.flatMap((node) => {
    const children = childrenOf(node)
    const [first, last] = [children[0], children.at(-1)]
    if (!first || !last || !touches(rangeOf(node), offset)) return []
    return [rangeOf(node), {start: rangeOf(first).start, end: rangeOf(last).end}]
  })
  const ranges = [...contents, ...document.tokensAt(offset).filter(({end}) => offset < end)]
    .filter((range) => touches(range, offset))
    .sort((a, b) => b.end - b.start - (a.end - a.start))

  let outer: Range = {start: 0, end: document.text.length}
  let result: SelectionRange = {range: document.toRange(outer)}
  for (const range of ranges) {
    const isInside = outer.start <= range.start && range.end <= outer.end
    if (!isInside || range.end - range.start === outer.end - outer.start) continue
    result = {range: document.toRange((outer = range)), parent: result}
  }
  return result
}
