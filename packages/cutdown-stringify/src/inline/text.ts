import type {Node, Nodes} from 'cutdown-ast'
import {chain} from '../attributes.ts'
import type {Context} from '../context.ts'
import type {Lines} from '../lines.ts'
import {Draft, type Frame} from './draft.ts'
import {chooseGuards} from './guards.ts'
import {Inlines} from './nodes.ts'

/** The text of a block, and all that shares its lines. */
export interface BlockText {
  /** Takes the message if the text cannot be written. */
  node: Node
  children: readonly Nodes[]
  frame: Frame
  /** Markup before and after the children. */
  before?: string | undefined
  after?: string | undefined
  /** The attribute blocks of the nodes that the chain serves, in the order in which they stand. */
  slots: readonly string[]
  /** Whether a chain of one block goes to the last inline node, as in a paragraph. */
  favoursInline?: boolean
  /** How far left of its container's content it stands. */
  outdent?: number
}

/** Add the lines of a block's text. Return whether there were any. */
export function writeText(text: BlockText, lines: Lines, context: Context): boolean {
  const draft = new Draft(text.frame)
  const inlines = new Inlines(draft, context)
  draft.add(text.before ?? '')
  inlines.all(text.children)
  if (text.after) inlines.markup(text.after)

  const isEmpty = draft.text.length === (text.before?.length ?? 0)
  const hasSlots = text.slots.some(Boolean)
  if (text.frame.type === 'heading' && inlines.endsInSpace && !hasSlots) {
    inlines.end(true)
  } else if (inlines.endsInBreak) {
    inlines.end()
    draft.addLineEnding()
    draft.addMarkup(chain(text.slots) || '{}')
  } else {
    const attributes = chainFor(text, inlines.takeAttributes())
    inlines.end()
    if (attributes && !isEmpty) draft.add(' ')
    if (!isEmpty || text.frame.type !== 'paragraph') draft.addMarkup(attributes)
  }

  lines.comments(inlines.commentsAbove)
  if (draft.text) {
    let written = isEmpty ? draft.text : draft.guarded(chooseGuards(draft, text.node, context))
    if (isEmpty && text.frame.type === 'refDefinition') written = written.trimEnd()
    const prefixSize = text.frame.linePrefix?.length ?? 0
    for (const [index, line] of written.split('\n').entries()) {
      if (index > 0 && line.startsWith('#') && context.allowsComments)
        lines.comments([line.slice(1)])
      else lines.add(index > 0 ? line.slice(prefixSize) : line, text.outdent)
    }
  }
  lines.comments(inlines.comments)
  return draft.text !== ''
}

/** The chain, given the attribute block of the last inline node if that takes one. */
function chainFor({slots, favoursInline}: BlockText, inline: string | undefined): string {
  if (!favoursInline || inline === undefined) return chain([inline ?? '', ...slots])
  return slots[0] ? (inline || '{}') + slots[0] : inline
}
