import type {Node, Nodes} from 'cutdown-ast'
import {attributeChain} from '../attributes.ts'
import type {State} from '../state.ts'
import type {Lines} from '../lines.ts'
import {Draft, type Surroundings} from './draft.ts'
import {chooseEscapes} from './escapes.ts'
import {InlineSerializer} from './serializer.ts'

/** The text of a block, and all that shares its lines. */
export interface BlockText {
  /** Takes the message if the text cannot be written. */
  node: Node
  children: readonly Nodes[]
  surroundings: Surroundings
  /** Markup before and after the children. */
  before?: string | undefined
  after?: string | null | undefined
  /** The attribute blocks of the nodes that the chain serves, in the order in which they stand. */
  slots: readonly string[]
  /** Whether a chain of one block goes to the last inline node, as in a paragraph. */
  favoursInline?: boolean
  /** How far left of its container's content it stands. */
  outdent?: number
}

/** Add the lines of a block's text. Return whether there were any. */
export function writeText(text: BlockText, lines: Lines, state: State): boolean {
  const draft = new Draft(text.surroundings)
  const inlines = new InlineSerializer(draft, state)
  draft.add(text.before ?? '')
  inlines.all(text.children)
  if (text.after) inlines.markup(text.after)

  const isEmpty = draft.text.length === (text.before?.length ?? 0)
  const hasSlots = text.slots.some(Boolean)
  if (text.surroundings.type === 'heading' && inlines.endsInSpace && !hasSlots) {
    inlines.end(true)
  } else if (inlines.endsInBreak) {
    inlines.end()
    draft.addLineEnding()
    draft.addMarkup(attributeChain(text.slots) || '{}')
  } else {
    const attributes = chainFor(text, inlines.takeAttributes())
    inlines.end()
    if (attributes && !isEmpty) draft.add(' ')
    if (!isEmpty || text.surroundings.type !== 'paragraph') draft.addMarkup(attributes)
  }

  lines.comments(inlines.commentsAbove)
  if (draft.text) {
    let written = isEmpty ? draft.text : draft.escaped(chooseEscapes(draft, text.node, state))
    if (isEmpty && text.surroundings.type === 'refDefinition') written = written.trimEnd()
    const prefixSize = text.surroundings.linePrefix?.length ?? 0
    for (const [index, line] of written.split('\n').entries()) {
      if (index > 0 && line.startsWith('#') && state.allowsComments) lines.comments([line.slice(1)])
      else lines.add(index > 0 ? line.slice(prefixSize) : line, text.outdent)
    }
  }
  lines.comments(inlines.comments)
  return draft.text !== ''
}

/** The chain, given the attribute block of the last inline node if that takes one. */
function chainFor({slots, favoursInline}: BlockText, inline: string | undefined): string {
  if (!favoursInline || inline === undefined) return attributeChain([inline ?? '', ...slots])
  return slots[0] ? (inline || '{}') + slots[0] : inline
}
