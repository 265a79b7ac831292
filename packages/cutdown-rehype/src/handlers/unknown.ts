import type {Attributed, Node} from 'cutdown-ast'
import {childrenOf, originOf} from 'cutdown-ast/internal'
import {elementFor, text, type Result} from '../build.ts'
import {isBlock} from '../flow.ts'
import {warn} from '../report.ts'
import type {State} from '../state.ts'

const blockParents = new Set(['NamedBlock', 'Page', 'QuoteBlock', 'Section'])

/** A node with no handler keeps its text: its children, else its value, else its source. */
export function unknown(state: State, node: Attributed, parent: Node | undefined): Result {
  const {attributes, data, type} = node
  // With these, a plugin has said what the node is.
  const isDescribed = Boolean(data?.hName ?? data?.hChildren)
  if (!isDescribed) {
    const note = 'Its text is kept. Add the extension that it comes from, or one of `handlers`.'
    warn(state, node, 'unknown-node', `No \`toHast\` handler takes the node \`${type}\``, note)
  }

  const children = childrenOf(node)
  const content = state.all(node)
  if (children.length === 0) {
    const value = valueOf(node) ?? (isDescribed ? '' : sourceOf(state, node))
    if (value) content.push(text(value))
  }

  const holdsBlocks = children.some((child) => isBlock(child, content))
  if (holdsBlocks || (parent && blockParents.has(parent.type))) {
    return elementFor(state, node, 'div', holdsBlocks ? state.wrap(content, true) : content)
  }
  const needsElement = isDescribed || attributes?.length || data?.hProperties
  return needsElement ? elementFor(state, node, 'span', content) : content
}

/** A copy of the node, with its children converted. */
export function passThrough(state: State, node: Node): Result {
  if (!('children' in node)) return structuredClone(node) as Result
  return {...structuredClone({...node, children: []}), children: state.all(node)} as Result
}

function valueOf(node: Node): string | undefined {
  return 'value' in node && typeof node.value === 'string' ? node.value : undefined
}

function sourceOf({file, tree}: State, {position}: Node): string {
  const start = position?.start.offset
  const end = position?.end.offset
  if (start === undefined || end === undefined) return ''
  // A clone has lost its origin, but a file that we parsed has not.
  const origin = tree.type === 'Document' ? originOf(tree)?.source : undefined
  const source = origin ?? (file?.data.cutdown && typeof file.value === 'string' ? file.value : '')
  return source.slice(start, end)
}
