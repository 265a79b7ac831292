import type {FileRef, FileRefGroup, ImageBlock, ImageInline, Nodes} from 'cutdown-ast'
import type {Element, ElementContent} from 'hast'
import {append, element, elementFor, finish, text, type Result} from '../build.ts'
import type {Handlers, State} from '../state.ts'
import {withoutLinks} from './link.ts'

export const mediaHandlers: Handlers = {
  ImageInline: image,

  ImageBlock: (state, node, parent) => asBlock(state, node, parent, image(state, node)),

  FileRef(state, node, parent) {
    const group = parent?.type === 'FileRefGroup' ? parent.group : undefined
    return asBlock(state, node, parent, finish(state, node, file(state, node, group)))
  },

  FileRefGroup(state, node) {
    const children = state.wrap(state.all(node), true)
    return elementFor(state, node, 'div', children, {className: ['file-group']})
  }
}

/** Outside a group, a paragraph keeps an image or a link on a line of its own, as in remark. */
function asBlock(state: State, node: Nodes, parent: Nodes | undefined, content: Result): Result {
  if (parent?.type === 'FileRefGroup') return content
  const paragraph = element('p', {}, append([], content))
  state.patch(node, paragraph)
  return paragraph
}

function image(state: State, node: ImageBlock | ImageInline): Result {
  const src = state.safeUrl(node.src, node)
  return withoutLinks(
    state,
    () => state.all(node),
    (content) => elementFor(state, node, 'img', [], {src, alt: plainText(content)})
  )
}

function plainText(nodes: readonly ElementContent[]): string {
  let result = ''
  for (const node of nodes) {
    if (node.type === 'text') result += node.value
    else if (node.type !== 'element') continue
    else if (node.tagName === 'img') result += String(node.properties.alt ?? '')
    else result += plainText(node.children)
  }
  return result
}

function file(state: State, node: FileRef, group: FileRefGroup['group'] | undefined): Element {
  const {fragment, path, query} = node
  const typed = fragment ? `${path}#${fragment}` : path
  const url = state.safeUrl(typed, node)

  if (group === 'image') {
    const pathname = path.slice(0, path.length - query.length)
    return element('img', {src: url, alt: pathname.slice(pathname.lastIndexOf('/') + 1)}, [])
  }
  const link = element('a', {href: url}, [text(typed)])
  // In a player, the link is for readers that cannot play it.
  return group ? element(group, {src: url, controls: true}, [link]) : link
}
