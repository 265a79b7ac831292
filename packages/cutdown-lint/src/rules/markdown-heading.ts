import type {Token} from 'cutdown-tokenizer'
import {isDirective} from '../comments.ts'
import type {Context} from '../context.ts'
import {offer, quote, type Finding} from '../finding.ts'
import {insert, replace, type Change} from '../fixes.ts'
import {isRemark, textAbove, type TextAbove} from '../remarks.ts'
import {hasLetterOrNumber} from '../scripts.ts'
import {endsSentence, isFinished} from '../sentences.ts'

/** A comment that Markdown would read as a heading. */
interface Candidate {
  comment: Token
  line: number
  level: number
  title: string
  titleStart: number
  /** Whether it lacks its space, or is one of a row, as the lines of a longer comment are. */
  isDoubtful: boolean
}

/** What the rest of a document tells about a line with one `#`. */
interface Evidence {
  /** Where its first Cutdown heading is, if it has one. */
  sectionsStart: number | undefined
  /** It has a Cutdown heading of level 1, so its author knows how to write one. */
  hasTitle: boolean
  /** It has lines with several `#`, or starts with a `#` title, so it was written as Markdown. */
  hasMarkdown: boolean
}

/** Markup that was commented out, and the marks that generators leave in a file. */
const machineText = /^(?:<[!/<a-z]|\{[%{]|:::|-[- ]|\[[^\]]*\]: |\[!\[)/
const generatorMark = /^\/|\/$|^[A-Z]+(?:[-_][A-Z]+)+$|\w:\w/
/** What stands beside the words of a title: badges, tags and a version. */
const ornament = /\s(?:\[?!\[|<\w|v\d+\.).*/s
/** Words that are at home in a note about the text, and seldom in its title. */
const remarkWord =
  /\b(?:comments?|remark|reminder|draft|internal|confidential|generated|reviewed|updated|checked|written|this|these|here|below|above|later|is|was|be|should|must|needs?|not|please|we|i(?!\/)|me)\b|^(?:keep|ask|check|fix|remove|remember|see|add|mention|rewrite) |[=;]|https?:/i
const question = /^(?:How|What|Why|When|Where) (?!.*\b(?:th[ei]se?|that|here|it|we|should)\b)/

/**
 * A Markdown heading, which is a comment and vanishes.
 *
 *     ## Install
 *     ^^^^^^^^^^
 */
export function* markdownHeading(context: Context): Iterable<Finding> {
  if (!context.allows('heading') || !context.source.includes('#')) return
  const candidates = context.comments.flatMap((comment) => candidateOf(comment, context) ?? [])
  if (candidates.length === 0) return
  const sections = context.all('Section')
  const evidence = {
    sectionsStart: sections[0]?.position?.start.offset,
    hasTitle: sections.some(({level}) => level === 1),
    hasMarkdown: candidates.some(({level}) => level > 1)
  }
  const [first] = candidates as [Candidate]
  evidence.hasMarkdown ||= isFirstLine(first.line, context) && isTitle(first, evidence, context)

  for (const candidate of candidates) {
    const {comment, level, title, isDoubtful} = candidate
    if (level === 1 && !isTitle(candidate, evidence, context)) continue
    const above = textAbove(comment, context)
    const isInSentence = above && /\s$/.test(above.text) && !isFinished(above.text)
    // One `#` is how comments are written, so only the author can tell.
    const isSafe = level > 1 && !isDoubtful && !isInSentence && !mayBePrivate(title)
    yield {
      place: comment,
      reason: 'A line that starts with `#` is a comment, so this heading does not show',
      note: `Type ${quote('='.repeat(level))} in place of ${quote('#'.repeat(level))}.`,
      ...offer(changeOf(candidate, above, context), isSafe, 'Make it a heading'),
      mutes:
        above && level > 1
          ? {start: above.end, end: comment.end, rules: ['glued-words']}
          : undefined,
      at: above ? above.end - 1 : comment.start
    }
  }
}

/** Whether the text after several `#` may be a note to oneself, or prose that was commented out. */
function mayBePrivate(title: string): boolean {
  if (isRemark(title) && /:|n[o'’]t |^[A-Z]+\W+\p{Ll}/u.test(title)) return true
  return /^\p{Ll}+ .* .*\p{Ll}\.$/u.test(title.slice(0, 500))
}

function candidateOf(comment: Token, context: Context): Candidate | undefined {
  const text = context.slice(comment)
  const [marker, {length: level} = ''] = matchHeading(text) ?? []
  if (!marker || isDirective(text)) return undefined
  const title = withoutClosingMarks(text.slice(marker.length))
  const line = context.lineIndex(comment.start)
  if (!hasLetterOrNumber(title) || /^[-=*~]{3}/.test(title)) return undefined
  if (level === 1 && machineText.test(title)) return undefined
  // An indented `#` is a comment, in the eyes of Markdown's users too: one in their code.
  if (level === 1 && comment.start > context.lines.start(line)) return undefined

  const neighbours = [line - 1, line + 1]
    .map((index) => context.line(index).trimStart())
    .filter((other) => other.startsWith('#') && !isDirective(other))
  const isInBanner = neighbours.some((other) => !hasLetterOrNumber(other))
  const row = neighbours.filter((other) => (matchHeading(other)?.[1]?.length ?? level) === level)
  if (isInBanner || (row.length > 0 && !isRowOfHeadings([text, ...row], level))) return undefined
  const isDoubtful = row.length > 0 || marker.length === level
  return {comment, line, level, title, titleStart: comment.start + marker.length, isDoubtful}
}

/** The start of a heading up to its title, and in the first group its marks. */
function matchHeading(text: string): RegExpExecArray | null {
  // Most comments have one `#`, and are spared the pattern that is slow to compile.
  if (!text.startsWith('##')) return /^(#)\s+(?=\S)/.exec(text)
  return /^(#{2,6})(?=[\s\p{Lu}\p{Lo}])\s*(?=\S)/u.exec(text)
}

/** Some people write a comment of several lines with `##`, but hardly anyone with more. */
function isRowOfHeadings(lines: readonly string[], level: number): boolean {
  const isTitleLike = (line: string): boolean =>
    /^#+ +\P{Ll}/u.test(line) && !remarkWord.test(line) && !endsSentence(line)
  return level > 2 || (level === 2 && lines.every(isTitleLike))
}

function isTitle(candidate: Candidate, evidence: Evidence, context: Context): boolean {
  const {comment, line} = candidate
  const {hasTitle, hasMarkdown, sectionsStart} = evidence
  const title = candidate.title.replace(ornament, '')
  if (isRemark(title) || title.endsWith('.') || generatorMark.test(title)) return false
  const words = title.split(/\s+/, 20)
  const isAtTop = isFirstLine(line, context)
  const isLowerCase = /^\p{Ll}/u.test(title)
  const readsAsRemark = !question.test(title) && (remarkWord.test(title) || endsSentence(title))
  if (!hasTitle) {
    if (isAtTop && (hasMarkdown || sectionsStart !== undefined)) return true
    if (hasMarkdown && (!isLowerCase || (words.length <= 4 && !readsAsRemark))) return true
    // A package's name is a title too, and a logo may stand above it.
    const isAboveSections = comment.start < (sectionsStart ?? 0) && !readsAsRemark
    if (words.length === 1 && (isAtTop || isAboveSections)) return true
  }
  if (isLowerCase || readsAsRemark) return false

  const isAlone = [line - 1, line + 1].every((index) => context.line(index).trim() === '')
  const above = textAbove(comment, context)
  if (above && !isFinished(above.text)) return false
  if (!hasTitle) return words.length <= (isAlone || isAtTop ? 10 : 4)
  // "Quelle: Amt" or "メモ：確認", or a clause in a script that has no capitals to tell by.
  const labelOrClause = /^\p{L}+(?:: |：)|，/u
  if (isAtTop || labelOrClause.test(title)) return false
  const hasTextBelow = context.line(line + 1).trim() !== '' || context.line(line + 2).trim() !== ''
  if (!isAlone) return hasTextBelow && words.length === 1
  const isCapitalized = words.every((word) => word.length < 4 || /^\P{Ll}/u.test(word))
  // How a title in sentence case starts: "Installing on Windows", "Chapter 2", "How to begin".
  const titleOpening =
    /^(?:(?!(?:Miss|Pend|Wait|Await|Warn|\w+th)ing)[A-Z][a-z]{2,}ing |(?:Appendix|Chapter|Part|Section|Step) [\dA-Z]|\d+(?:\.\d+)*\. \p{Lu})/u
  const isLikely = hasTextBelow && (hasMarkdown || titleOpening.test(title) || question.test(title))
  return words.length <= (isLikely ? 12 : isCapitalized ? 8 : 3)
}

/** Whether a line is the first, front matter and a blank line aside. */
function isFirstLine(index: number, context: Context): boolean {
  const first = context.tree.children[0]?.children[0]
  const matterEnd = first?.type === 'Meta' ? (first.position?.end.line ?? 0) : 0
  return index === matterEnd || (index === matterEnd + 1 && context.line(matterEnd).trim() === '')
}

function changeOf(
  {comment, line, level, title, titleStart}: Candidate,
  above: TextAbove | undefined,
  context: Context
): Change {
  const {start, end} = comment
  const titleEnd = titleStart + title.length
  const edits = [replace({start, end: titleStart}, `${'='.repeat(level)} `)]
  if (titleEnd < end) edits.push(replace({start: titleEnd, end}, ''))
  const followsText = above ?? context.passageAt(start) ?? context.line(line - 1).startsWith('#')
  if (followsText) edits.unshift(insert(context.lines.start(line), context.lineEndingAt(start)))
  return {edits, makes: [{type: 'heading', start, end}], mayHide: true}
}

function withoutClosingMarks(title: string): string {
  const trimmed = title.trimEnd()
  const lastWord = trimmed.lastIndexOf(' ') + 1
  return /^#+$/.test(trimmed.slice(lastWord)) ? trimmed.slice(0, lastWord).trimEnd() : trimmed
}
