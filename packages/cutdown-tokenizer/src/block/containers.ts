import type {Fence, Line} from '../construct.ts'
import {tooDeep} from '../limits.ts'
import type {LineTable} from '../line-table.ts'
import type {Output} from '../output.ts'

export type ListKind = 'bullet' | 'numbered' | 'checklist'

/** An open list, and the column of its open item's marker. */
interface OpenList {
  kind: ListKind
  column: number
}

/** The document, a quote or a fenced container. Each has its own column 0 and its own lists. */
export interface Scope {
  fence: Fence | undefined
  /** How far its lines are shifted left: the sum of the bases, so no line walks the scopes. */
  shift: number
  /** Whether its first line, which sets the base, is still to come. */
  awaitsBase: boolean
  /** From the outermost in, so their columns rise. */
  lists: OpenList[]
}

/** The containers that are open. Each has a token that is entered and not yet exited. */
export class Containers {
  /** For each open quote, how much indentation its mark needs. */
  quoteIndents: number[] = []
  /** The innermost scope. */
  scope: Scope = {fence: undefined, shift: 0, awaitsBase: false, lists: []}
  outerScopes: Scope[] = []
  depth = 0
  readonly #output: Output
  readonly #lines: LineTable
  readonly #maxDepth: number

  constructor(output: Output, lines: LineTable, maxDepth: number) {
    this.#output = output
    this.#lines = lines
    this.#maxDepth = maxDepth
  }

  /** Whether any container is open. */
  get isNested(): boolean {
    return this.depth > 0
  }

  /** Whether the innermost container is a list item. */
  get isInItem(): boolean {
    return this.scope.lists.length > 0
  }

  /** The text of the line that closes the innermost container, lists aside. */
  get closer(): string | undefined {
    return this.scope.fence?.closer
  }

  /** The column of a line's first character. The first line asked about sets the base. */
  columnOf(line: Line): number {
    const scope = this.scope
    const indent = line.start - line.margin
    if (scope.awaitsBase) {
      scope.shift = Math.max(scope.shift, indent)
      scope.awaitsBase = false
    }
    return Math.max(indent - scope.shift, 0)
  }

  /** How much indentation the content of a fence loses. */
  fenceIndent(opener: Line): number {
    return this.isInItem ? opener.start - opener.margin : this.scope.shift
  }

  openQuote(start: number): void {
    // A `>` at column 0 is never part of a list item.
    this.quoteIndents.push(this.isInItem ? this.scope.shift + 1 : 0)
    this.#output.gap(start)
    this.#output.enter('quoteBlock')
    this.#openScope({fence: undefined, shift: 0, awaitsBase: false, lists: []}, start)
  }

  openFence(fence: Fence, start: number): void {
    this.#openScope({fence, shift: this.scope.shift, awaitsBase: true, lists: []}, start)
  }

  /** Close every item whose marker is at `column` or further right, and open one. */
  openItem(kind: ListKind, column: number, start: number): void {
    const output = this.#output
    const {lists} = this.scope
    while (lists.length > 1 && lists.at(-2)!.column >= column) this.closeList()

    const list = lists.at(-1)
    if (list && list.column >= column && list.kind === kind) {
      list.column = column
      output.exit()
      output.gap(start)
    } else {
      if (list && list.column >= column) this.closeList()
      this.#descend(start)
      lists.push({kind, column})
      output.gap(start)
      output.enter('list')
    }
    output.enter('listItem')
  }

  /** Keep the deepest item whose marker is left of `column`, else the outermost; none at 0. */
  closeItemsForBlock(column: number): void {
    const {lists} = this.scope
    const least = column === 0 ? 0 : 1
    while (lists.length > least && lists.at(-1)!.column >= column) this.closeList()
  }

  /** Whether a line starts left of the marker of the innermost item's parent. */
  isLeftOfParentItem(line: Line): boolean {
    const {lists} = this.scope
    return lists.length > 1 && this.columnOf(line) < lists.at(-2)!.column
  }

  closeList(): void {
    this.scope.lists.pop()
    this.depth--
    this.#output.exit()
    this.#output.exit()
  }

  /** Close all that is open inside the innermost quote, or the document if there is none. */
  closeToQuote(): void {
    this.closeItemsForBlock(0)
    while (this.scope.fence) {
      this.#output.problems.push(this.scope.fence.unclosed)
      this.closeScope()
      this.closeItemsForBlock(0)
    }
  }

  /** Close the innermost quote or fenced container, which has no open lists. */
  closeScope(): void {
    if (!this.scope.fence) this.quoteIndents.pop()
    this.scope = this.outerScopes.pop()!
    this.depth--
    this.#output.exit()
  }

  #openScope(scope: Scope, start: number): void {
    this.#descend(start)
    this.outerScopes.push(this.scope)
    this.scope = scope
  }

  #descend(start: number): void {
    if (++this.depth > this.#maxDepth) throw tooDeep(this.#maxDepth, this.#lines.point(start))
  }
}
