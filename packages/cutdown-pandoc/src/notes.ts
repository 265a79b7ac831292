import type {Document, Link, Nodes, Page, RefDefinition} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {asBlocks} from './elements.ts'
import type {State} from './state.ts'
import type {PandocBlock, PandocInline} from './types.ts'

interface Note {
  definition: RefDefinition
  page: Page
  /** Set once a mark has asked for the note. */
  content?: PandocBlock[]
  /** The length of the content as JSON, once a second mark has asked for it. */
  length?: number
}

/** Pandoc repeats a note at each mark, so a long note with many marks could fill the memory. */
const repetitionLimit = 16 * 1024 * 1024

/** Moves the text of each note to the place of its mark, which is where Pandoc has it. */
export class Notes {
  readonly #state: State
  /** The last definition of each name, which is the one that counts. */
  readonly #byName = new Map<string, Note>()
  /** The definitions that a mark in the text leads to, directly or through other notes. */
  readonly #used = new Set<RefDefinition>()
  /** Set where no note can stand: the marks that will follow. */
  #postponed: Link[] | undefined
  #room = repetitionLimit

  constructor(tree: Document, state: State) {
    this.#state = state
    const names = new Set<string>()
    const survey = (node: Nodes, page: Page): void => {
      if (node.type === 'Link' && node.kind === 'ref') names.add(node.target)
      if (node.type === 'RefDefinition') this.#byName.set(node.id, {definition: node, page})
      else for (const child of childrenOf(node)) survey(child, page)
    }
    for (const page of tree.children) survey(page, page)
    // The set grows while it is read, as notes refer to further ones.
    for (const name of names) {
      const note = this.#byName.get(name)
      if (!note) continue
      this.#used.add(note.definition)
      for (const child of note.definition.children) survey(child, note.page)
    }
  }

  has(name: string): boolean {
    return this.#byName.has(name)
  }

  /** The note that a link leads to, and after it those that it refers to itself. */
  mark(link: Link): PandocInline[] {
    if (this.#postponed) {
      this.#postponed.push(link)
      return []
    }
    const notes: PandocInline[] = []
    const queue = [link]
    for (const mark of queue) {
      const note = this.#byName.get(mark.target)
      if (!note) continue
      if (mark !== link) {
        const remedy = 'It follows the outer note, unless it has been given before.'
        this.#state.report(mark, 'Pandoc has no note inside a note', remedy)
      }
      if (!note.content) {
        this.#postponed = queue
        notes.push({t: 'Note', c: (note.content = this.#convert(note.definition, note.page))})
        this.#postponed = undefined
      } else if (mark === link && this.#hasRoomFor(note, mark)) {
        notes.push({t: 'Note', c: structuredClone(note.content)})
      }
    }
    return notes
  }

  /** Make an element that can hold no note. The notes that it refers to follow it. */
  after(make: () => PandocInline): PandocInline[] {
    if (this.#postponed) return [make()]
    const marks: Link[] = (this.#postponed = [])
    const element = make()
    this.#postponed = undefined
    return [element].concat(marks.flatMap((mark) => this.mark(mark)))
  }

  /** What stands in the place of a definition: nothing, unless no mark takes its text. */
  leftOver(definition: RefDefinition): PandocBlock[] {
    if (this.#used.has(definition)) return []
    const reason = `No mark leads to this definition of the note \`${definition.id}\``
    this.#state.report(definition, reason, 'It is kept as a paragraph.')
    return this.#convert(definition, this.#state.page)
  }

  #convert(definition: RefDefinition, page: Page | undefined): PandocBlock[] {
    const state = this.#state
    const outer = {page: state.page, isInLink: state.isInLink}
    Object.assign(state, {page, isInLink: false})
    const paragraph: PandocBlock = {t: 'Para', c: state.inlines(definition)}
    Object.assign(state, outer)
    return asBlocks(state.withAttributes([paragraph], definition), 'Para')
  }

  #hasRoomFor(note: Note, mark: Link): boolean {
    this.#room -= note.length ??= JSON.stringify(note.content).length
    if (this.#room >= 0) return true
    const reason = 'Pandoc repeats a note at each of its marks, and the notes have grown too long'
    this.#state.report(mark, reason, 'This mark is left out.')
    return false
  }
}
