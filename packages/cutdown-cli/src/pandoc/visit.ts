import type {PandocBlock, PandocInline} from 'cutdown-pandoc'

export type PandocElement = PandocBlock | PandocInline

/** Visit each element in a part of Pandoc's tree, after those that it holds. */
export function visitElements(value: unknown, visitor: (element: PandocElement) => void): void {
  if (typeof value !== 'object' || value === null) return
  for (const child of Object.values(value)) visitElements(child, visitor)
  if ('t' in value && 'c' in value) visitor(value as PandocElement)
}
