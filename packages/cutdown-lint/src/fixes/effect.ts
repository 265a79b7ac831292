import {parse} from 'cutdown-parse/internal'
import {tokenize, type Range, type SyntaxExtension, type Token} from 'cutdown-tokenizer'
import {isGap, noLimits} from 'cutdown-tokenizer/internal'
import {applyEdits, hullOf, type Change} from '../fixes.ts'
import {countWhile} from '../search.ts'
import {anchorsOf, type Anchor} from './offsets.ts'

/** What the parser makes of a text. */
export interface Reading {
  text: string
  /** The tokens that mean something, as opposed to plain text and layout. */
  markup: Token[]
  /** The codes of the parser's messages. */
  problems: string[]
}

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '))

/** Tokens that say nothing which the token around them does not. */
const plain = setOf(
  'text literal name marker joiningSpace attribute attributeClass attributeId attributeKey'
)
/** Blocks whose content stays running text, and their parts. */
const flowing = setOf(
  'paragraph content heading list listItem bulletMarker numberMarker checkedMarker uncheckedMarker ' +
    'quoteBlock namedBlock refDefinition table row cell delimiterRow alignment thematicBreak ' +
    'imageBlock fileRef filePath fileQuery fileFragment'
)
const fences = setOf('codeBlock mathBlock meta')
const hidden = setOf('attributes blockAttributes comment dropped')

export function read(text: string, extensions: readonly SyntaxExtension[]): Reading {
  const options = {...noLimits, extensions}
  const tokens = tokenize(text, options)
  const markup = tokens.list.filter(
    (token) => token.type === 'comment' || !(isGap(token) || plain.has(token.type))
  )
  // Faults in attributes come to light only when the tree is built.
  const hasAttributes = markup.some(({type}) => type === 'attributes' || type === 'blockAttributes')
  const {problems} = hasAttributes ? parse(text, options) : tokens
  return {text, markup, problems: problems.map(({code}) => code)}
}

/** All that a change may cause to be read differently. */
export function scopeOf({edits, makes = [], scope}: Change): Range {
  return hullOf([hullOf(edits), hullOf(makes), scope ?? hullOf([])])
}

/**
 * Whether changes, made together, bring about what they state and nothing else. They must be in
 * source order and must not overlap. `before` is the reading of the source from `origin` on.
 */
export function haveStatedEffect(
  changes: readonly Change[],
  before: Reading,
  origin: number,
  extensions: readonly SyntaxExtension[]
): boolean {
  const edits = changes
    .flatMap((change) => change.edits)
    .map(({start, end, text}) => ({start: start - origin, end: end - origin, text}))
  const after = read(applyEdits(before.text, edits), extensions)
  if (hasMore(after.problems, before.problems)) return false

  const anchors = anchorsOf(edits)
  const inSource: Anchor = (offset) => anchors.before(offset - origin)
  const old = index(before.markup, anchors.before)
  const current = index(after.markup, anchors.after)
  const stated = index(
    changes.flatMap(({makes = []}) => makes),
    inSource
  )
  for (const key of stated.keys()) if (!current.has(key)) return false

  const scopesOf = (some: readonly Change[]): Range[] =>
    some.map((change) => anchored(scopeOf(change), inSource))
  const isInScope = coverOf(scopesOf(changes))
  const mayBeHidden = coverOf(scopesOf(changes.filter(({mayHide}) => mayHide)))
  const makesBlocks = changes.some(({makes}) => makes?.some(isBlock) ?? true)
  const isFree = changes.some(({makes}) => !makes)

  for (const [key, token] of current) {
    if (old.has(key) || stated.has(key)) continue
    if (isBlock(token) && !makesBlocks) return false
    if (token.type === 'meta' && !isFree) return false
    const isAllowedAt = hidden.has(token.type) ? mayBeHidden : isInScope
    if (!flowing.has(token.type) && !(isAllowedAt(token.start) && isAllowedAt(token.end))) {
      return false
    }
  }
  for (const [key, token] of old) {
    if (current.has(key)) continue
    // Markup that a new block cuts in two is shown as text, which loses nothing.
    const mayBeCut = makesBlocks && token.type !== 'comment' && !fences.has(token.type)
    const isTouched = isInScope(token.start) || isInScope(token.end)
    if (!mayBeCut && !(isTouched && (makesBlocks || !isBlock(token)))) return false
  }
  return true
}

/** Whether some code is in one list more often than in the other. */
export function hasMore(codes: readonly string[], allowed: readonly string[]): boolean {
  const left = new Map<string, number>()
  for (const code of allowed) left.set(code, (left.get(code) ?? 0) + 1)
  return codes.some((code) => left.set(code, (left.get(code) ?? 0) - 1).get(code)! < 0)
}

function isBlock({type}: Token): boolean {
  return flowing.has(type) || fences.has(type)
}

function anchored<Each extends Range>(range: Each, anchor: Anchor): Each {
  return {...range, start: anchor(range.start), end: anchor(range.end)}
}

/** Where running text ends follows from where the next block starts. */
function keyOf({type, start, end}: Token): string {
  return flowing.has(type) ? `${type} ${start}` : `${type} ${start} ${end}`
}

function index(tokens: readonly Token[], anchor: Anchor): Map<string, Token> {
  const result = new Map<string, Token>()
  for (const token of tokens) {
    const moved = anchored(token, anchor)
    result.set(keyOf(moved), moved)
  }
  return result
}

/** A test for whether an offset is in one of some ranges, or at its edge. */
function coverOf(ranges: Range[]): (offset: number) => boolean {
  let furthest = 0
  const reach = ranges
    .sort((a, b) => a.start - b.start)
    .map(({start, end}) => ({start, end: (furthest = Math.max(furthest, end))}))
  return (offset) =>
    offset <= (reach[countWhile(reach, ({start}) => start <= offset) - 1]?.end ?? -1)
}
