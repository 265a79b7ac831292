import type {Token} from 'cutdown-tokenizer'

/** A token with those directly in it. */
export interface Branch extends Token {
  children: Branch[]
}

/** The outermost tokens of a flat list, as trees. */
export function nest(list: readonly Token[]): Branch[] {
  const root: Branch = {type: 'document', start: 0, end: Infinity, children: []}
  const open = [root]
  for (const {type, start, end} of list) {
    while (open.at(-1)!.end <= start) open.pop()
    const branch = {type, start, end, children: []}
    open.at(-1)!.children.push(branch)
    open.push(branch)
  }
  return root.children
}

export function isLineEnding({type}: Token): boolean {
  return type === 'lineEnding' || type === 'lineEndingBlank'
}

export function isAttributeBlock({type}: Token): boolean {
  return type === 'attributes' || type === 'blockAttributes'
}

/** The tokens in a branch that hold no others. */
export function leavesOf(branch: Branch, leaves: Branch[] = []): Branch[] {
  if (branch.children.length === 0) leaves.push(branch)
  for (const child of branch.children) leavesOf(child, leaves)
  return leaves
}
