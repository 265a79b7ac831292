import type {Node, Nodes, Page, RefDefinition} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Element} from 'hast'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import {element, text} from './build.ts'

/** A definition, and what the document has made of it. */
export interface Note {
  definition: RefDefinition
  /** Whose Meta its variables read. */
  page: Page | undefined
  /** From 1, once it is listed. */
  number: number | undefined
  /** The id of each mark that leads to it. */
  markIds: string[]
}

/** Numbers the notes of one document. Names are case-sensitive, as all names in Cutdown are. */
export class Footnotes {
  /** The notes in the order of the footer. */
  readonly listed: Note[] = []
  /** The notes whose definitions the conversion came by, in source order. */
  readonly seen: Note[] = []
  readonly labelId: string
  readonly #tree: Nodes
  readonly #prefix: string
  #byName: Map<string, Note> | undefined

  constructor(tree: Nodes, prefix: string) {
    this.#tree = tree
    this.#prefix = prefix
    this.labelId = `${prefix}footnote-label`
  }

  /** The note that links to a name lead to: the last of that name. */
  find(name: string): Note | undefined {
    // Only a document with footnotes pays for the walk.
    this.#byName ??= gather(this.#tree, undefined, new Map())
    return this.#byName.get(name)
  }

  see(definition: RefDefinition, page: Page | undefined): void {
    const note = this.find(definition.id)
    this.seen.push(note?.definition === definition ? note : createNote(definition, page))
  }

  /** Give a note its place in the footer, unless it has one. */
  list(note: Note): number {
    return (note.number ??= this.listed.push(note))
  }

  /** Nothing for a note that a later one of its name hides. */
  idOf(note: Note): string | undefined {
    const name = note.definition.id
    return this.find(name) === note ? `${this.#prefix}fn-${normalizeUri(name)}` : undefined
  }

  /** One more mark that leads to a note. */
  mark(note: Note): Element {
    const name = note.definition.id
    const count = note.markIds.length + 1
    // The second mark of `a` must not take the id of the first mark of `a-2`.
    const suffix = count === 1 ? '' : this.find(`${name}-${count}`) ? `~${count}` : `-${count}`
    const id = `${this.#prefix}fnref-${normalizeUri(name)}${suffix}`
    note.markIds.push(id)

    const href = `#${this.idOf(note)}`
    const properties = {href, id, dataFootnoteRef: true, ariaDescribedBy: [this.labelId]}
    return element('sup', {}, [element('a', properties, [text(String(this.list(note)))])])
  }
}

function createNote(definition: RefDefinition, page: Page | undefined): Note {
  return {definition, page, number: undefined, markIds: []}
}

// Not `unist-util-visit`, which searches a node's siblings for its index.
function gather(node: Node, page: Page | undefined, notes: Map<string, Note>): Map<string, Note> {
  const known = node as Nodes
  if (known.type === 'RefDefinition') {
    notes.set(known.id, createNote(known, page))
  } else if (known.type !== 'Paragraph' && known.type !== 'Table') {
    for (const child of childrenOf(node)) gather(child, known.type === 'Page' ? known : page, notes)
  }
  return notes
}
