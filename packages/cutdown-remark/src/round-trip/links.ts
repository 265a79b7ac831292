import type {Attributed, FileRefGroup, Link, Node, Nodes} from 'cutdown-ast'
import {childrenOf, isBuiltInBlock} from 'cutdown-ast/internal'
import {fileLink} from '../export/blocks.ts'
import {valueOf} from '../nodes.ts'
import {update, withChildren} from './fields.ts'
import {joinTexts} from './text.ts'

/** What `[text][page]` can hold. */
const pagePath = /^[\w./-]+$/

/** mdast has one `url`, which comes back as `href` or `src`. Put it where the origin has its own. */
export function withConsistentTarget(merged: Attributed): Attributed {
  const node = merged as Nodes
  if (node.type === 'Link' && node.kind === 'page' && node.href) {
    const isPage = pagePath.test(node.href)
    return isPage
      ? ({...node, href: '', target: node.href} as Link)
      : ({...node, kind: 'external', target: ''} as Link)
  }
  if (node.type !== 'FileRef') return node
  const {href, src, children, ...file} = node as typeof node & Record<string, unknown>
  const url = href ?? src
  if (children) {
    const {attributes, position, data} = file
    const image = {type: 'ImageBlock', src: url ?? fileLink(node).url, children}
    return update<Attributed>(image, {attributes, position, data})
  }
  if (typeof url !== 'string') return node
  const [, path = '', query = '', fragment = ''] =
    /^([^?#]*(\?[^#]*)?)(?:#([^]*))?$/.exec(url) ?? []
  return {...file, path, query, fragment} as Nodes
}

/** The blocks that a group of files holds now. Each run of files among them is a group. */
export function regroupFiles(group: FileRefGroup, blocks: readonly Node[]): Node[] {
  const runs: Array<Node | Node[]> = []
  for (const block of blocks) {
    const last = runs.at(-1)
    if (block.type !== 'FileRef' && block.type !== 'ImageBlock') runs.push(block)
    else if (Array.isArray(last)) last.push(block)
    else runs.push([block])
  }
  const first = runs.find(Array.isArray)
  return runs.flatMap((run) => {
    if (!Array.isArray(run)) return run
    const own = run === first ? group : update(group, {attributes: undefined, position: undefined})
    // A lone image is in no group.
    return run.length === 1 && run[0]?.type === 'ImageBlock' && !own.attributes
      ? run
      : withChildren(own, run)
  })
}

/** Nodes as running text. A block among them gives its inline form, or else its text. */
export function asInlines(nodes: Node[]): Node[] {
  return nodes.some(isStructure) ? joinTexts(nodes.flatMap(asInline)) : nodes
}

function asInline(given: Node): Node[] {
  const node = given as Nodes
  if (!isStructure(node)) return [node]
  if (node.type === 'ImageBlock') return [{...node, type: 'ImageInline'}]
  if (node.type === 'FileRef') {
    const link: Link = {
      type: 'Link',
      kind: 'external',
      href: fileLink(node).url,
      target: '',
      children: []
    }
    return [update(link, {attributes: node.attributes, position: node.position})]
  }
  const type = node.type === 'MathBlock' ? 'MathInline' : 'CodeInline'
  if ('value' in node) return [{type, value: valueOf(node).replaceAll('\n', ' ')} as Nodes]
  const space: Nodes = {type: 'Text', value: ' '}
  return childrenOf(node).flatMap((child, index) =>
    index > 0 && isStructure(child) ? [space, ...asInline(child)] : asInline(child)
  )
}

function isStructure(node: Node): boolean {
  return isBuiltInBlock(node) || /^(?:Heading|ListItem|TaskItem|Row|Cell)$/.test(node.type)
}
