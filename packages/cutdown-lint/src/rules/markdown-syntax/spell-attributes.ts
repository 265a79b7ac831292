import {skipSpace} from 'cutdown-tokenizer/internal'
import type {Context} from '../../context.ts'

/**
 * What to type after the inline node that ends at `end`, so that it gets some attributes. At the end
 * of a text, each `{}` uses up the turn of a block.
 */
export function spellAttributes(
  attributes: string,
  end: number,
  context: Context
): string | undefined {
  const {block, parent} = context.passageAt(end) ?? {}
  if (!block) return undefined
  if (block.type === 'cell' || skipSpace(context.source, end) < block.end) {
    return attributes
  }
  if (block.type === 'heading') return ` ${attributes}{}`
  if (block.type === 'content' && parent?.type === 'listItem') return ` ${attributes}{}{}`
  const isBlockTitle =
    parent?.type === 'namedBlock' &&
    context.lineIndex(parent.start) === context.lineIndex(block.start)
  const isQuoted = block.type === 'paragraph' && parent?.type === 'quoteBlock'
  return isBlockTitle || isQuoted ? undefined : ` ${attributes}`
}
