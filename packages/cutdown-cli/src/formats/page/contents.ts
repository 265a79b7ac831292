import {
  addHeadingIds,
  depthOf,
  element,
  findHeadings,
  isAside,
  text,
  visitElements,
  wrap
} from 'cutdown-rehype/internal'
import type {Element, ElementContent, Parents, Root} from 'hast'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import type {VFile} from 'vfile'
import {matterText} from './matter.ts'

/** How many levels of headings are listed. */
const levels = 3

/** Add a table of contents: below the document's title if it has one, and otherwise at the top. */
export function addContents(root: Root, file: VFile): void {
  addHeadingIds(root)
  const [first, ...rest] = findHeadings(root)
  if (!first) return
  const isTitle = rest.length > 0 && depthOf(first) === 1 && rest.every((next) => depthOf(next) > 1)

  const list = listOf(isTitle ? rest : [first, ...rest])
  const title = matterText(file, 'toc-title')
  const content = title ? [element('p', {className: ['toc-title']}, [text(title)]), list] : [list]
  const nav = element('nav', {className: ['toc'], role: 'doc-toc'}, wrap(content, true))

  let parent: Parents = root
  visitElements(root, (node) => {
    if (isTitle ? node.children.includes(first) : /^(?:body|main)$/.test(node.tagName))
      parent = node
  })
  if (isTitle) parent.children.splice(parent.children.indexOf(first) + 1, 0, text('\n'), nav)
  else parent.children.unshift(nav, text('\n'))
}

/** Each heading is listed under the nearest one before it that has a higher rank. */
function listOf(headings: readonly Element[]): Element {
  const top = element('ol', {}, [text('\n')])
  const open: Array<{depth: number; item: Element; list?: Element}> = []

  for (const heading of headings) {
    const depth = depthOf(heading)
    while ((open.at(-1)?.depth ?? 0) >= depth) open.pop()
    if (open.length === levels) continue
    const above = open.at(-1)
    if (above && !above.list)
      above.item.children.push((above.list = element('ol', {}, [text('\n')])))

    const href = `#${normalizeUri(String(heading.properties.id))}`
    const item = element('li', {}, [element('a', {href}, heading.children.flatMap(labelOf))])
    ;(above?.list ?? top).children.push(item, text('\n'))
    open.push({depth, item})
  }
  return top
}

/** A copy of a heading's content that can stand in a link, and repeats no id. */
function labelOf(node: ElementContent): ElementContent[] {
  if (node.type !== 'element') return [{...node}]
  if (isAside(node)) return []
  const children = node.children.flatMap(labelOf)
  if (node.tagName === 'a' || (node.tagName === 'sup' && children.length === 0)) return children
  return [element(node.tagName, {...node.properties, id: undefined}, children)]
}
