import type {List} from 'cutdown-ast'

/** What decides where a list stands. */
export interface ListShape {
  kind: List['kind']
  /** Whether it says something that only an indented list can. */
  wantsIndent: boolean
}

const maxNumber = 999_999_999

export const listIndent = '  '

/**
 * Which of some sibling blocks, outside any item, are lists to indent.
 *
 * After a blank line a marker at column 0 starts a new list, so a list with blank lines between its
 * items must be indented. It must then not fall into a list before it, nor set a named block's base.
 */
export function indentedLists(
  siblings: readonly (ListShape | undefined)[],
  firstSetsIndent: boolean
): boolean[] {
  const indented = siblings.map((list) => list?.wantsIndent ?? false)
  const followsOtherKind = (index: number): boolean =>
    siblings[index - 1] !== undefined && siblings[index - 1]?.kind !== siblings[index]?.kind

  for (let index = siblings.length - 1; index > 0; index--) {
    if (indented[index] && followsOtherKind(index)) indented[index - 1] = true
  }
  if (firstSetsIndent) indented[0] = false
  for (let index = 1; index < siblings.length; index++) {
    if (siblings[index - 1])
      indented[index] &&= followsOtherKind(index) && indented[index - 1] === true
  }
  return indented
}

/** An item's marker with its space, and the indentation of the item's other lines. */
export function itemMarks(
  {kind, start}: Pick<List, 'kind' | 'start'>,
  index: number,
  isChecked: boolean
): [first: string, rest: string] {
  if (kind === 'checklist') return [isChecked ? '- [x] ' : '- [ ] ', '  ']
  if (kind !== 'numbered') return ['- ', '  ']
  const first = Math.max(Math.trunc(start ?? 1) || 0, 0)
  return numberMarks(String(Math.min(first + index, maxNumber)))
}

/** The same for an item with a given number. */
export function numberMarks(digits: string): [first: string, rest: string] {
  const marker = `${digits}. `
  return [marker, ' '.repeat(marker.length)]
}
