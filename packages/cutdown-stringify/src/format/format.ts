import {parse, reportingRefusal, type Parsed} from 'cutdown-parse/internal'
import {defaultMaxLength} from 'cutdown-tokenizer/internal'
import {isSameTree} from '../compare.ts'
import {State} from '../state.ts'
import {lineEndingOf, type Lines} from '../lines.ts'
import type {FormatOptions} from '../options.ts'
import {visitParsed, parsedChildrenOf, type ParsedNode} from '../parsed.ts'
import {Formatter, type Source} from './formatter.ts'
import {formatEachGroup} from './fallback.ts'
import {nest} from './tokens.ts'

const byteOrderMark = '\uFEFF'

/**
 * Give Cutdown one layout. The tree stays the same, and so do comments, the spelling of text, the
 * kind of line ending and a byte order mark. The parser's messages go to `options.file`.
 *
 * @throws A fatal `VFileMessage` for a source that passes a limit, or whose layout would.
 */
export function format(source: string, options?: FormatOptions | null): string {
  return formatChecked(source, options ?? {}).text
}

/** A formatted text, and how much of it is as typed because the layout would change its meaning. */
interface Formatted {
  text: string
  fallback: 'none' | 'blocks' | 'document'
}

/** `format`, with word of its fallbacks. */
export function formatChecked(source: string, options: FormatOptions): Formatted {
  const width = options.width ?? undefined
  if (typeof source !== 'string') throw new TypeError('Expected Cutdown source as a string')
  if (width !== undefined && !(width >= 1)) {
    throw new TypeError(`Expected \`width\` to be a number of columns, not \`${width}\``)
  }
  const state = new State(options)
  const parsed = parse(source, options)
  const tokens = nest(state.tokenize(source).list)
  // A low limit is meant for the source, which the layout may make a little longer.
  const facts = factsOf(source, parsed, Math.max(options.maxLength ?? 0, defaultMaxLength))

  const toText = (lines: Lines): string => {
    const text = lines.join(lineEndingOf(source))
    // Text that now starts with U+FEFF would lose it as a byte order mark.
    const needsMark = source.startsWith(byteOrderMark) || text.startsWith(byteOrderMark)
    return needsMark ? byteOrderMark + text : text
  }
  const isCorrect = (text: string): boolean =>
    text === source || isSameTree(state.parse(text), parsed.tree)

  return reportingRefusal(options.file, () => {
    const text = toText(new Formatter(facts, state, width).document(tokens))
    if (isCorrect(text)) return {text, fallback: 'none'}
    const safeText = toText(formatEachGroup(tokens, facts, state, width))
    return isCorrect(safeText)
      ? {text: safeText, fallback: 'blocks'}
      : {text: source, fallback: 'document'}
  })
}

function factsOf(text: string, {tree, lines, problems}: Parsed, maxLength: number): Source {
  const facts: Source = {
    text,
    lines,
    maxLength,
    lists: new Map(),
    tables: new Map(),
    grouped: new Set(),
    faults: new Set(problems.map(({start}) => start))
  }
  visitParsed(tree as ParsedNode, (node) => {
    const {offset} = node.position.start
    if (node.type === 'List') facts.lists.set(offset, node)
    if (node.type === 'Table') facts.tables.set(offset, node)
    if (node.type !== 'FileRefGroup') return
    for (const {position} of parsedChildrenOf(node).slice(1))
      facts.grouped.add(position.start.offset)
  })
  return facts
}
