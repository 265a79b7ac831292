import type {Token, TokenType} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'
import type {Context} from '../../context.ts'
import {offer, quote, quoteWhole, type Finding} from '../../finding.ts'
import {escaping, hullOf} from '../../fixes.ts'
import {endsSentence} from '../../sentences.ts'

/** Attribute blocks in a row. */
interface Chain {
  blocks: Token[]
  /** The outermost token that ends before them, within their parent. */
  previous: Token | undefined
  parent: Token | undefined
}

const onlyWords = /^\{\s*(?:\w[\w\s.:-]*)?\}$/
/** Flags that HTML has, or that documents often use. */
const usualFlags =
  /^\{\s*(?:(?:hidden|open|download|controls|autoplay|loop|muted|reversed|inert|collapsible|draft|unnumbered|unlisted|(?:data|aria)-[\w-]+)\b\s*)+\}$/
/** Names that stand for a value, and would make no sense as a flag. */
const usualPlaceholder =
  /^\{\s*(?:\w|\w*(?:name|path|url|version)|(?:\w+[_.-])?(?:id|key|value|type|user|file|host|port|slug|token|count|date|number))\s*\}$/i
/** Blocks that are nothing without their attributes, or have no text that braces could belong to. */
const configurable = new Set<TokenType | undefined>([
  'codeBlock',
  'mathBlock',
  'meta',
  'thematicBreak'
])

/**
 * Bare words in braces, which are read as attributes.
 *
 *     /boats/{id}      Call ``get`` {id} first      it prints {name}
 *            ^^^^                   ^^^^                      ^^^^^^
 */
export function* placeholders(context: Context): Iterable<Finding> {
  if (!context.source.includes('{') || !context.tokens.some(isAttributes)) return
  for (const chain of chainsOf(context.tokens)) {
    const {blocks, previous, parent} = chain
    if (!blocks.every((block) => onlyWords.test(context.slice(block)))) continue
    const place = hullOf(blocks)
    const typed = context.slice(place)
    const verdict = judge(chain, typed, context)
    if (verdict === 'meant') continue

    const change = escaping(
      blocks.map(({start}) => start),
      place
    )
    // A file line with text in it is a paragraph, and text after a row's last bar is a cell.
    if (parent?.type === 'fileRef' || parent?.type === 'imageBlock') {
      change.makes?.push({...parent, type: 'paragraph'})
    } else if (parent?.type === 'row' && previous) {
      change.makes?.push(parent)
    }
    yield {
      place,
      reason: `${quote(typed)} is read as attributes, and does not show`,
      note: `Type ${quoteWhole(typed.replaceAll('{', '\\{'))}.`,
      ...offer(change, verdict === 'text', 'Show the braces as text')
    }
  }
}

function judge(
  {blocks, previous, parent}: Chain,
  typed: string,
  context: Context
): 'meant' | 'doubtful' | 'text' {
  if (!previous || previous.type === 'span' || configurable.has(parent?.type)) return 'meant'
  if (previous.type === 'name' || previous.type === 'attributes') return 'meant'
  const gap = context.slice({start: previous.end, end: hullOf(blocks).start})
  const lastCharacter = context.source.charAt(previous.end - 1)
  const isText = previous.type === 'text' || previous.type === 'escape'
  const isInline =
    !isText &&
    previous.type !== 'marker' &&
    previous.type !== 'paragraph' &&
    parent?.type !== 'fileRef'
  if (gap === '' && /[/=$_-]/.test(lastCharacter) && !isInline) {
    return isText ? 'text' : 'doubtful'
  }
  if (usualFlags.test(typed)) return 'meant'

  const isOnSameLine = !/[\r\n]/.test(gap)
  if (isText && isOnSameLine && !endsSentence(context.slice(previous))) {
    // A heading or a title is no sentence, so there the braces have to touch the text.
    const isInSentence = parent?.type === 'paragraph' || parent?.type === 'content'
    if (isInSentence || gap === '') return 'text'
  }
  const programmersName = /\p{Ll}\p{Lu}|\w[_.]\w|^\{\p{Lu}+\}$/u
  if (usualPlaceholder.test(typed) || programmersName.test(typed)) return 'doubtful'
  const mayTakeFlags = gap === '' ? previous.type !== 'codeInline' : parent?.type === 'imageBlock'
  return isInline && isOnSameLine && !mayTakeFlags ? 'doubtful' : 'meant'
}

function isAttributes({type}: Token): boolean {
  return type === 'attributes' || type === 'blockAttributes'
}

function* chainsOf(tokens: readonly Token[]): Iterable<Chain> {
  const open: Token[] = []
  let previous: Token | undefined
  let chain: Chain | undefined
  let chainEnd = 0

  for (const token of tokens) {
    if (token.start < chainEnd || isGap(token) || token.type === 'joiningSpace') continue
    while ((open.at(-1)?.end ?? Infinity) <= token.start) previous = open.pop()
    if (isAttributes(token)) {
      if (chain && chain.parent !== open.at(-1)) {
        yield chain
        chain = undefined
      }
      ;(chain ??= {blocks: [], previous, parent: open.at(-1)}).blocks.push(token)
      chainEnd = token.end
    } else {
      if (chain) yield chain
      chain = previous = undefined
      open.push(token)
    }
  }
  if (chain) yield chain
}
