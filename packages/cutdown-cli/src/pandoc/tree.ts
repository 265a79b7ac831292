import type {PandocBlock} from 'cutdown-pandoc'
import {attr, div, type PandocElement, type Row} from 'cutdown-pandoc/internal'

export type Table = Extract<PandocBlock, {t: 'Table'}>

/** Visit each element in a part of Pandoc's tree, after those that it holds. */
export function visitElements(value: unknown, visitor: (element: PandocElement) => void): void {
  if (typeof value !== 'object' || value === null) return
  for (const child of Object.values(value)) visitElements(child, visitor)
  if ('t' in value && 'c' in value) visitor(value as PandocElement)
}

/** Turn a block, where it stands, into a Div that holds it between two others. */
export function surround(block: PandocBlock, before: PandocBlock, after?: PandocBlock): void {
  Object.assign(block, div(attr(), [before, {...block}].concat(after ?? [])))
}

export function rowsOf({c: [, , , [, head], bodies]}: Table): Row[] {
  return head.concat(bodies.flatMap((body) => body[3]))
}
