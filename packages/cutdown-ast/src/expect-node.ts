import type {Node} from 'unist'

/** Refuse what is no tree, such as the source that a tree should have been parsed from. */
export function expectNode(value: unknown, language: string = 'Cutdown'): void {
  if (typeof (value as Partial<Node> | null | undefined)?.type === 'string') return
  throw new TypeError(`Expected a ${language} node`)
}
