import type {Node} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {parse, type Parsed} from 'cutdown-parse/internal'
import {isSameTree} from '../compare.ts'
import {State} from '../state.ts'
import {lineEndingOf, type Lines} from '../lines.ts'
import type {FormatOptions} from '../options.ts'
import {Formatter, type Source} from './formatter.ts'
import {formatEachGroup} from './fallback.ts'
import {nest} from './tokens.ts'

const byteOrderMark = '\uFEFF'

/**
 * Give Cutdown one layout. The tree stays the same, and so do comments, the spelling of text, the
 * kind of line ending and a byte order mark. The parser's messages go to `options.file`.
 *
 * @throws A fatal `VFileMessage` for a source that passes a limit.
 */
export function format(source: string, options?: FormatOptions | null): string {
  const {width} = options ?? {}
  if (typeof source !== 'string') throw new TypeError('Expected Cutdown source as a string')
  if (width !== undefined && !(width >= 1)) {
    throw new TypeError(`Expected \`width\` to be a number of columns, not \`${width}\``)
  }
  const state = new State(options ?? {})
  const parsed = parse(source, options ?? {})
  const tokens = nest(state.tokenize(source).list)
  const facts = factsOf(source, parsed)

  const start = source.startsWith(byteOrderMark) ? byteOrderMark : ''
  const toText = (lines: Lines): string => start + lines.join(lineEndingOf(source))
  const isCorrect = (text: string): boolean =>
    text === source || isSameTree(state.parse(text), parsed.tree)

  const text = toText(new Formatter(facts, state, width).document(tokens))
  if (isCorrect(text)) return text
  const safeText = toText(formatEachGroup(tokens, facts, state, width))
  return isCorrect(safeText) ? safeText : source
}

function factsOf(text: string, {tree, lines, problems}: Parsed): Source {
  const facts: Source = {
    text,
    lines,
    lists: new Map(),
    tables: new Map(),
    grouped: new Set(),
    faults: new Set(problems.map(({start}) => start))
  }
  const startOf = (node: Node): number => node.position!.start.offset!
  function visit(parent: Node): void {
    for (const [index, node] of childrenOf(parent).entries()) {
      if (node.type === 'List') facts.lists.set(startOf(node), node)
      if (node.type === 'Table') facts.tables.set(startOf(node), node)
      if (parent.type === 'FileRefGroup' && index > 0) facts.grouped.add(startOf(node))
      visit(node)
    }
  }
  visit(tree)
  return facts
}
