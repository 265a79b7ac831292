import type {Token, TokenType} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'

/** The inline content of one block. */
export interface Passage {
  block: Token
  /** The token that the block stands directly in. */
  parent: Token | undefined
  /** The tokens in the block, less what is inside URLs and attribute blocks. Texts are merged. */
  tokens: Token[]
}

const passageTypes = new Set<TokenType>(['paragraph', 'content', 'heading', 'cell', 'imageBlock'])
const opaqueTypes = new Set<TokenType>(['destination', 'attributes', 'blockAttributes'])

/** The parser reads such a paragraph as literal text, so no rule about markup holds in it. */
const literalStart = /:::|\[\^\]:/y

export function findPassages(tokens: readonly Token[], source: string): Passage[] {
  const passages: Passage[] = []
  const open: Token[] = []
  let passage: Passage | undefined
  let opaqueUntil = 0

  for (const token of tokens) {
    if (token.start < opaqueUntil) continue
    if (passage && token.start < passage.block.end) {
      append(passage.tokens, token)
      if (opaqueTypes.has(token.type)) opaqueUntil = token.end
      continue
    }
    if (isGap(token)) continue
    while (open.length > 0 && open.at(-1)!.end <= token.start) open.pop()
    if (isLiteral(token, source)) {
      opaqueUntil = token.end
    } else if (passageTypes.has(token.type)) {
      passages.push((passage = {block: token, parent: open.at(-1), tokens: []}))
    } else {
      open.push(token)
    }
  }
  return passages
}

/** Whether a block has no markup in it, so that its tokens can be passed over. */
function isLiteral({type, start}: Token, source: string): boolean {
  if (type !== 'paragraph') return type === 'codeBlock'
  literalStart.lastIndex = start
  return literalStart.test(source)
}

/** An opener that never closed is a text token of its own, but rules look at whole stretches. */
function append(tokens: Token[], token: Token): void {
  const last = tokens.at(-1)
  if (token.type === 'text' && last?.type === 'text' && last.end === token.start) {
    tokens[tokens.length - 1] = {...last, end: token.end}
  } else {
    tokens.push(token)
  }
}
