import {attributesOn} from 'cutdown-remark/internal'
import GithubSlugger, {slug} from 'github-slugger'
import type {Heading, Nodes, Paragraph, Root, RootContent} from 'mdast'
import {anchor, idOf, paragraph, withAttributes, without} from './nodes.ts'
import type {Reading} from './reading.ts'
import {isBlank, rewrite, setChildren, visit} from './tree.ts'

/** Note the slug of each heading as it is typed, before an emoji or a component changes its text. */
export function noteHeadingSlugs(tree: Root, reading: Reading): void {
  const typedText = (node: Nodes): string => {
    // A tag that is no variable mostly adds a badge, which has no part in the id.
    if (node.data?.isTemplateTag && /^\{(?:%|\{[<%])/.test(shownText(node))) return ''
    if (node.type === 'marker' && node.kind === 'emoji') return reading.typed(node)
    if (node.type === 'marker' && node.kind === 'wikiLink')
      return node.groups.label ?? node.groups.target ?? ''
    return 'children' in node ? node.children.map(typedText).join('') : shownText(node)
  }
  visit(tree, (node) => {
    if (node.type !== 'heading') return
    const text = typedText(node).trim()
    // What a template made of the heading is not known.
    if (!/\{[{%]/.test(text)) node.data = {...node.data, slug: slug(text)}
  })
}

/**
 * Let every id that led to a heading still lead there. An anchor in the heading or just above it
 * gives the heading its id, and the other ids are anchors above it.
 */
export function keepHeadingIds(tree: Root): void {
  const slugger = new GithubSlugger()
  const ownIds = new Map<Heading, string>()
  visit(tree, (node) => {
    if (node.type === 'heading' && !idOf(node))
      ownIds.set(node, slugger.slug(node.data?.slug ?? slugOf(node)))
  })

  rewrite(tree, (children) => {
    const result: RootContent[] = []
    for (const node of children) {
      if (node.type === 'heading') {
        const others = settleIds(node, takeAnchorsAbove(result), ownIds.get(node))
        if (others.length > 0) result.push(paragraph(others.map(anchor)))
      }
      result.push(node)
    }
    return result
  })
}

/** The ids that a page will have. */
export function listIds(tree: Root): string[] {
  const slugger = new GithubSlugger()
  const ids: string[] = []
  visit(tree, (node) => {
    const id = idOf(node)
    if (id === undefined) return
    ids.push(id)
    slugger.occurrences[id] = 0
  })
  visit(tree, (node) => {
    if (node.type === 'heading' && !idOf(node)) ids.push(slugger.slug(slugOf(node)))
  })
  return ids
}

/** Set the id of a heading where it needs one, and return the ids that it has no room for. */
function settleIds(heading: Heading, above: string[], ownId: string | undefined): string[] {
  const inside = heading.children.flatMap((child) => anchorId(child) ?? [])
  setChildren(
    heading,
    heading.children.filter((child) => !anchorId(child))
  )
  const isChanged = (heading.data?.slug ?? slugOf(heading)) !== slugOf(heading)
  if (inside.length + above.length === 0 && !isChanged) return []

  const ids = [idOf(heading), ...inside, ...above, ownId].flatMap((id) => id || [])
  const [id, ...others] = new Set(ids)
  if (id && !idOf(heading)) withAttributes(heading, [{key: 'id', value: id}])
  return others
}

/** Take the paragraphs of nothing but anchors from the end of some blocks. Comments stay. */
function takeAnchorsAbove(blocks: RootContent[]): string[] {
  const start = blocks.findLastIndex((node) => node.type !== 'comment' && !isAnchors(node)) + 1
  const ids: string[] = []
  for (const node of blocks
    .splice(start)
    .flatMap<RootContent>((node) => (isAnchors(node) ? node.children : node))) {
    const id = anchorId(node)
    if (id) ids.push(id)
    else if (node.type === 'comment') blocks.push(node)
  }
  return ids
}

function isAnchors(node: RootContent): node is Paragraph {
  const isUnseen = (child: RootContent): unknown =>
    anchorId(child) ?? (isBlank(child) || child.type === 'comment')
  return (
    node.type === 'paragraph' && attributesOn(node).length === 0 && node.children.every(isUnseen)
  )
}

function anchorId(node: RootContent): string | undefined {
  const isAnchor =
    node.type === 'span' && node.name === 'anchor' && without(attributesOn(node), 'id').length === 0
  return isAnchor ? idOf(node) : undefined
}

function slugOf(heading: Heading): string {
  return slug(shownText(heading).trim())
}

function shownText(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'inlineMath')
    return node.value
  return 'children' in node ? node.children.map(shownText).join('') : ''
}
