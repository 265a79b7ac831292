import type {Attributed, Heading, NamedBlock, Node} from 'cutdown-ast'
import type {Element, ElementContent} from 'hast'
import {append, elementFor, type Result} from '../build.ts'
import type {Handlers, State} from '../state.ts'
import {code, codeBlockKey} from './code.ts'
import {byName} from './custom.ts'
import {math} from './inlines.ts'

const deepestHeading = 6
/** A name that is made on the spot has to be hashed before the serializer can look it up. */
const headingNames = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']

export const blockHandlers: Handlers = {
  Document: (state, node) => bare(state, node, state.all(node)),

  Page(state, node) {
    state.page = node
    return bare(state, node, state.all(node))
  },

  Section(state, node) {
    const {attributes, children, data, position} = node
    const isWrapped = state.settings.sections || data?.hName
    const results: ElementContent[] = []

    for (const child of children) {
      if (child.type === 'Heading' && (attributes || data)) {
        // The heading stands for its Section.
        const heading: Heading & Attributed = {...child, attributes}
        if (data?.hProperties && !isWrapped) {
          const hProperties = {...data.hProperties, ...child.data?.hProperties}
          heading.data = {...child.data, hProperties}
        }
        append(results, state.one(heading, node))
      } else {
        append(results, state.one(child, node))
      }
    }
    const rest = {type: node.type, data, position}
    return isWrapped ? wrapper(state, rest, 'section', results) : bare(state, rest, results)
  },

  Heading(state, node, parent) {
    const level = parent?.type === 'Section' ? parent.level : 1
    const properties = level > deepestHeading ? {ariaLevel: level} : {}
    const tagName = headingNames[level - 1] ?? `h${Math.min(level, deepestHeading)}`
    return elementFor(state, node, tagName, state.all(node), properties)
  },

  Paragraph: (state, node) => elementFor(state, node, 'p', state.all(node)),

  QuoteBlock: (state, node) => wrapper(state, node, 'blockquote', state.all(node)),

  NamedBlock: byName<NamedBlock>('blocks', (node) => node.name, namedBlock),

  CodeBlock: byName('blocks', () => codeBlockKey, code),

  MathBlock: math,

  ThematicBreak: (state, node) => elementFor(state, node, 'hr', []),

  RefDefinition(state, node) {
    state.footnotes.see(node, state.page)
    return undefined
  },

  Meta: () => undefined
}

function namedBlock(state: State, node: NamedBlock): Element {
  const name = state.settings.untrusted ? state.idPrefix + node.name : node.name
  const children = state.wrap(state.all(node), true)
  return elementFor(state, node, 'div', children, {className: [name]})
}

/** An element around blocks, each on a line of its own. */
export function wrapper(
  state: State,
  node: Node,
  tagName: string,
  blocks: ElementContent[]
): Element {
  return elementFor(state, node, tagName, state.wrap(blocks, true))
}

/** Blocks with nothing around them, unless a plugin has asked for an element. */
function bare(state: State, node: Node, blocks: ElementContent[]): Result {
  return node.data?.hName ? wrapper(state, node, 'div', blocks) : (node.data?.hChildren ?? blocks)
}
