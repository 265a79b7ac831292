import type {Token, TokenType} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'

const passageTypes = new Set<TokenType>(['paragraph', 'content', 'heading', 'cell', 'imageBlock'])
const opaqueTypes = new Set<TokenType>(['destination', 'attributes', 'blockAttributes'])

/** The parser reads such a paragraph as literal text, so no rule about markup holds in it. */
const literalStart = /:::|\[\^\]:/y

/** The inline content of one block. */
export class Passage {
  readonly block: Token
  /** The token that the block stands directly in. */
  readonly parent: Token | undefined
  readonly #all: readonly Token[]
  readonly #index: number
  #tokens: Token[] | undefined

  constructor(all: readonly Token[], index: number, parent: Token | undefined) {
    this.block = all[index]!
    this.parent = parent
    this.#all = all
    this.#index = index
  }

  /** The tokens in the block, less what is inside URLs and attribute blocks. Texts are merged. */
  get tokens(): Token[] {
    // A conversion looks into few passages.
    return (this.#tokens ??= tokensIn(this.#all, this.#index))
  }
}

export function findPassages(tokens: readonly Token[], source: string): Passage[] {
  const passages: Passage[] = []
  const open: Token[] = []

  for (let index = 0; index < tokens.length;) {
    const token = tokens[index]!
    if (isGap(token)) {
      index++
      continue
    }
    while (open.length > 0 && open.at(-1)!.end <= token.start) open.pop()
    if (isLiteral(token, source)) {
      index = indexAfter(tokens, index)
    } else if (passageTypes.has(token.type)) {
      passages.push(new Passage(tokens, index, open.at(-1)))
      index = indexAfter(tokens, index)
    } else {
      open.push(token)
      index++
    }
  }
  return passages
}

function tokensIn(all: readonly Token[], block: number): Token[] {
  const tokens: Token[] = []
  const end = indexAfter(all, block)
  for (let index = block + 1; index < end;) {
    const token = all[index]!
    append(tokens, token)
    index = opaqueTypes.has(token.type) ? indexAfter(all, index) : index + 1
  }
  return tokens
}

/** The index of the first token after the one at `index` and all that it holds. */
function indexAfter(tokens: readonly Token[], index: number): number {
  const {end} = tokens[index]!
  do index++
  while (index < tokens.length && tokens[index]!.start < end)
  return index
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
