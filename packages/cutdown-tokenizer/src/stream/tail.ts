import type {Point} from 'unist'
import type {Containers, Scope} from '../block/containers.ts'
import {tokenizeDocument} from '../block/document.ts'
import {codeBlock, mathBlock, type FenceKind} from '../block/fence.ts'
import {BlockTokenizer} from '../block/scanner.ts'
import {skipSpaceBack} from '../characters.ts'
import type {Line} from '../construct.ts'
import {grammarFor} from '../grammar.ts'
import {LineTable} from '../line-table.ts'
import type {Token, TokenType} from '../token.ts'
import type {TokenizeOptions} from '../tokenize.ts'

type ContainerState = Pick<Containers, 'depth' | 'outerScopes' | 'quoteIndents' | 'scope'>

/** Emits the rest of a paragraph, fence or table. `line` is what is left of its current line. */
export type FinishBlock = (scanner: BlockTokenizer, line: Line) => void

/** The state of the tokenizer at an offset, before which no further text can change a token. */
export interface Checkpoint {
  offset: number
  /** The types of the tokens that are open, from the outermost in. */
  open: TokenType[]
  containers: ContainerState
  /** Absent between blocks. */
  finishBlock: FinishBlock | undefined
}

/** The end of a growing text: the part that still has to be tokenized again. */
export interface Tail {
  source: string
  /** Where `source` starts in the whole text. */
  origin: Point & {offset: number}
  /** Where in `source` reading goes on. Absent if `source` is the whole text. */
  checkpoint: Checkpoint | undefined
}

/** Tokens of a tail. Those that were open at its checkpoint start there again. */
export interface TailScan {
  source: string
  /** It gives points in the whole text. */
  lines: LineTable
  list: Token[]
}

export function wholeText(source: string): Tail {
  return {source, origin: {line: 1, column: 1, offset: 0}, checkpoint: undefined}
}

/** The tokens of a tail, as they are if the text ends here. */
export function scanTail(tail: Tail, options: TokenizeOptions): TailScan {
  return new TailTokenizer(tail, options).scan()
}

/** A tokenizer that starts at a checkpoint. */
export class TailTokenizer extends BlockTokenizer {
  readonly tail: Tail

  constructor(tail: Tail, options: TokenizeOptions) {
    super(tail.source, new TailLines(tail), grammarFor(options.extensions), options)
    this.tail = tail
  }

  scan(): TailScan {
    const {source, lines, tail} = this
    if (tail.checkpoint) this.#resume(tail.checkpoint)
    const [list = []] = tokenizeDocument(this, Infinity)
    return {source, lines, list}
  }

  /** The kind of the code or math block that is open. Its opening line may lie before the tail. */
  protected get rawFence(): FenceKind | undefined {
    const type = this.output.open.at(-1)?.type
    return [codeBlock, mathBlock].find(({name}) => name === type)?.kind
  }

  /** Whether the line has its line ending, so that nothing can be added to it. */
  isComplete(line: Line): boolean {
    return line.lineEnd < this.source.length
  }

  #resume({offset: start, open, containers, finishBlock}: Checkpoint): void {
    Object.assign(this.containers, copyContainers(containers))
    this.output.cursor = start
    for (const type of open) this.output.enter(type)

    const lineEnd = this.lines.end(0)
    const end = skipSpaceBack(this.source, lineEnd, start)
    this.advance({
      index: 0,
      depth: containers.quoteIndents.length,
      margin: start,
      start,
      end,
      lineEnd
    })
    finishBlock?.(this, this.line)
  }
}

export function copyContainers(state: ContainerState): ContainerState {
  return {
    depth: state.depth,
    outerScopes: state.outerScopes.map(copyScope),
    quoteIndents: state.quoteIndents.slice(),
    scope: copyScope(state.scope)
  }
}

function copyScope(scope: Scope): Scope {
  return {...scope, lists: scope.lists.map((list) => ({...list}))}
}

/** Copies of the tokens before an offset. Those that go on past it end there. */
export function tokensBefore(list: readonly Token[], offset: number): Token[] {
  const before: Token[] = []
  for (const {type, start, end} of list) {
    if (start >= offset) break
    before.push({type, start, end: Math.min(end, offset)})
  }
  return before
}

class TailLines extends LineTable {
  readonly #origin: Tail['origin']

  constructor({source, origin, checkpoint}: Tail) {
    super(source, !checkpoint)
    this.#origin = origin
  }

  override point(offset: number): Tail['origin'] {
    const point = super.point(offset)
    if (point.line === 1) point.column += this.#origin.column - 1
    point.line += this.#origin.line - 1
    point.offset += this.#origin.offset
    return point
  }
}
