import type {Document, Node} from 'cutdown-ast'
import {parse, type Parsed} from 'cutdown-parse/internal'
import {isSameTree} from '../compare.ts'
import {childrenOf, Context} from '../context.ts'
import {lineEndingOf} from '../lines.ts'
import {lineEnding} from '../notes.ts'
import type {FormatOptions} from '../options.ts'
import {Formatter, type Source} from './formatter.ts'
import {isGap, nest, type Branch} from './tokens.ts'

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
  const context = new Context(options ?? {})
  const parsed = parse(source, options ?? {})
  const tokens = nest(context.tokenize(source).list)
  const facts = factsOf(source, parsed)
  const ending = lineEndingOf(source)
  const start = source.startsWith(byteOrderMark) ? byteOrderMark : ''
  const says = (text: string, tree: Document): boolean => isSameTree(context.parse(text), tree)

  function layOut(tokens: readonly Branch[], width: number | undefined): Formatter {
    const formatter = new Formatter(facts, context, width)
    formatter.flow(tokens)
    formatter.endGap('last')
    return formatter
  }

  /** The lines of some blocks: filled, else only laid out, else as typed. */
  function safeLines(blocks: readonly Branch[]): string[] {
    const from = parsed.lines.start(parsed.lines.point(blocks[0]!.start).line - 1)
    const to = parsed.lines.end(parsed.lines.point(blocks.at(-1)!.end).line - 1)
    const typed = source.slice(from, to)
    const tree = context.parse(`\n${typed}\n`)
    for (const attempt of new Set([width, undefined])) {
      const {lines} = layOut(blocks, attempt)
      if (says(`\n${lines.join('\n')}`, tree)) return lines.list
    }
    return typed.split(lineEnding)
  }

  const text = start + layOut(tokens, width).lines.join(ending)
  if (text === source || says(text, parsed.tree)) return text

  // In a few odd places whitespace decides what a block is, as in `-{a}`, which is no list.
  const formatter = new Formatter(facts, context, width)
  for (const [index, {gap, blocks}] of independentRuns(tokens).entries()) {
    for (const token of gap) formatter.takeGap(token)
    if (blocks.length === 0) break
    formatter.endGap(index === 0 ? 'first' : 'always')
    for (const line of safeLines(blocks)) formatter.lines.add(line)
  }
  formatter.endGap('last')
  const safeText = start + formatter.lines.join(ending)
  return says(safeText, parsed.tree) ? safeText : source

  function independentRuns(all: readonly Branch[]): Array<{gap: Branch[]; blocks: Branch[]}> {
    const runs: Array<{gap: Branch[]; blocks: Branch[]}> = []
    let gap: Branch[] = []
    for (const token of all) {
      if (isGap(token)) {
        gap.push(token)
        continue
      }
      const above = runs.at(-1)?.blocks
      const isTied =
        token.type === 'list' ? above?.at(-1)?.type === 'list' : facts.grouped.has(token.start)
      if (isTied) for (const each of gap.concat(token)) above!.push(each)
      else runs.push({gap, blocks: [token]})
      gap = []
    }
    return runs.concat({gap, blocks: []})
  }
}

function factsOf(text: string, {tree, problems}: Parsed): Source {
  const facts: Source = {
    text,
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
