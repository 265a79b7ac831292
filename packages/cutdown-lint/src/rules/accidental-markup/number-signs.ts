import type {Token} from 'cutdown-tokenizer'
import type {Context} from '../../context.ts'
import {offer, type Finding} from '../../finding.ts'
import {escaping, insert, type Change} from '../../fixes.ts'
import {isRemark, textAbove, type TextAbove} from '../../remarks.ts'
import {hasUnspaced} from '../../scripts.ts'
import {endsSentence, isFinished} from '../../sentences.ts'

/** The sign as a word of the sentence: "the # of rows". */
const signAsWord = /^# (?:of|sign|symbol|character|key|\d+)\b/
/** A tag as the subject of a sentence: "#general is for chat". */
const tagAsSubject = /^#(?!(?:th\w{2,3}|it|we|what|here)\b)\S+ (?:is|are|was|were|has|have) /

/**
 * Prose that starts a line with a number sign, and so is a comment.
 *
 *     We fixed ⏎#12 yesterday.
 *               ^^^^^^^^^^^^^^
 */
export function* numberSigns(context: Context): Iterable<Finding> {
  for (const comment of context.comments) {
    const text = context.slice(comment)
    const above = textAbove(comment, context)
    const isInSentence = above !== undefined && !isFinished(above.text)
    const isInRow = /^\s*#/.test(context.line(context.lineIndex(comment.start) - 1))
    if (!isProse(text, above !== undefined, isInSentence, isInRow)) continue
    const isSafe = isInSentence && /\s$/.test(above.text) && /^#\d/.test(text)
    yield {
      place: comment,
      reason: 'A line that starts with `#` is a comment, so this part of the text does not show',
      note: 'Type `\\#`.',
      ...offer(changeOf(comment, above, context), isSafe, 'Show the line as text'),
      at: above ? above.end - 1 : comment.start,
      mutes: above && {start: above.end, end: comment.start, rules: ['glued-words']}
    }
  }
}

function isProse(
  comment: string,
  followsText: boolean,
  isInSentence: boolean,
  isInRow: boolean
): boolean {
  if (/^#\d/.test(comment)) return followsText || /\p{L}/u.test(comment)
  if (signAsWord.test(comment)) return isInSentence || (!isInRow && comment.startsWith('# of '))
  // A tag, a channel or a colour. People who write a comment put a space first, or a capital.
  if (!/^#\p{L}/u.test(comment) || isRemark(comment.slice(1))) return false
  if (isInSentence) return true
  const isTag = /^#(?:\p{Ll}|[\dA-F]{3,8}\b|\p{Lu}\p{Ll}+\p{Lu})/u.test(comment)
  return (
    isTag && (endsSentence(comment) || tagAsSubject.test(comment) || /\s$|\s#\p{L}/u.test(comment))
  )
}

function changeOf(comment: Token, above: TextAbove | undefined, context: Context): Change {
  const change = escaping([comment.start], comment)
  if (above && /[^\s\\]$/.test(above.text) && !hasUnspaced(above.text.slice(-2))) {
    change.edits.unshift(insert(above.end, ' '))
  }
  // The line starts a paragraph, or goes on with the block above it.
  const block = above?.passage.block ?? context.passageAt(comment.start)?.block
  change.makes?.push(block ?? {...comment, type: 'paragraph'})
  return change
}
