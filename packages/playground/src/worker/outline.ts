import type {Attribute, Document, Nodes, Range} from 'cutdown'

/** A tree as text, one node a line. */
export interface Outline {
  text: string
  /** The start and the end in the source of each line's node. */
  offsets: Uint32Array
}

const hiddenFields = new Set(['type', 'children', 'position', 'data', 'value', 'attributes'])
const valueLimit = 200

/** Positions stay out of the text, so that an edit changes only the lines of its own nodes. */
export function toOutline(tree: Document): Outline {
  const lines: string[] = []
  const offsets: number[] = []

  function add(node: Nodes, branch: string, trunk: string): void {
    lines.push(branch + describe(node))
    offsets.push(node.position!.start.offset!, node.position!.end.offset!)
    const children: Nodes[] = 'children' in node ? node.children : []
    for (const [index, child] of children.entries()) {
      if (index === children.length - 1) add(child, trunk + '└ ', trunk + '  ')
      else add(child, trunk + '├ ', trunk + '│ ')
    }
  }

  add(tree, '', '')
  return {text: lines.join('\n'), offsets: Uint32Array.from(offsets)}
}

/** The source of the node on a line of an outline. Lines count from 1. */
export function rangeOfLine(offsets: Uint32Array, line: number): Range {
  return {start: offsets[2 * line - 2]!, end: offsets[2 * line - 1]!}
}

function describe(node: Nodes): string {
  let line: string = node.type
  for (const [key, value] of Object.entries(node)) {
    if (hiddenFields.has(key) || value === '' || value === null) continue
    line += ` ${key}=${JSON.stringify(value)}`
  }
  if ('attributes' in node && node.attributes) line += ` {${node.attributes.map(spell).join(' ')}}`
  if ('value' in node) {
    line += ` ${JSON.stringify(node.value.slice(0, valueLimit))}`
    if (node.value.length > valueLimit) line += '…'
  }
  return line
}

function spell({key, value}: Attribute): string {
  return `${key}=${JSON.stringify(value)}`
}
