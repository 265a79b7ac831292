import type {Token} from 'cutdown-tokenizer'

/** A token with those directly in it. */
export interface TokenTree extends Token {
  children: TokenTree[]
}

/** The outermost tokens of a flat list, as trees. */
export function nest(list: readonly Token[]): TokenTree[] {
  const outermost: TokenTree[] = []
  const open: TokenTree[] = []
  for (const {type, start, end} of list) {
    while ((open.at(-1)?.end ?? Infinity) <= start) open.pop()
    const token = {type, start, end, children: []}
    const siblings = open.at(-1)?.children ?? outermost
    siblings.push(token)
    open.push(token)
  }
  return outermost
}

export function isLineEnding({type}: Token): boolean {
  return type === 'lineEnding' || type === 'lineEndingBlank'
}

export function isComment({type}: Token): boolean {
  return type === 'comment'
}

export function isAttributeBlock({type}: Token): boolean {
  return type === 'attributes' || type === 'blockAttributes'
}

/** The tokens in a branch that hold no others. */
export function leavesOf(token: TokenTree, leaves: TokenTree[] = []): TokenTree[] {
  if (token.children.length === 0) leaves.push(token)
  for (const child of token.children) leavesOf(child, leaves)
  return leaves
}
