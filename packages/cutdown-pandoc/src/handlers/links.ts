import type {Attributed, ImageBlock, ImageInline, Link} from 'cutdown-ast'
import {cite} from '../citations.ts'
import {asBlocks, attr, span, text} from '../elements.ts'
import type {Handlers, State} from '../state.ts'
import type {PandocElement, PandocInline} from '../types.ts'

export const linkHandlers: Handlers = {
  ImageInline: image,
  ImageBlock: (node, state) => asBlocks(image(node, state), 'Para'),

  Link(node, state) {
    const {kind, href, target} = node
    const own = kind === 'external' ? href : kind === 'page' ? target : undefined
    const url = state.options.resolveLink?.(node, state.options.file ?? undefined) ?? own
    if (url !== undefined) return attributeFirst(link(node, url, state), node, state)
    if (kind === 'ref') return footnote(node, state)
    if (kind === 'tag') return span(['', [], [['data-tag', target]]], label(node, state))
    // Citeproc replaces all that a Cite holds, so the link's text stands before it.
    const before = node.children.length > 0 ? state.inlines(node).concat(text(' ')) : []
    return before.concat(cite(target))
  }
}

/** An image, and after it the notes that its description refers to. */
function image(node: ImageBlock | ImageInline, state: State): PandocElement[] {
  const url = state.safeUrl(node.src, node)
  const elements = state.notes.after(() => {
    const description = state.inlines(node)
    return url ? {t: 'Image', c: [attr(), description, [url, '']]} : span(attr(), description)
  })
  return attributeFirst(elements, node, state)
}

function link(node: Link, wanted: string, state: State): PandocInline[] {
  if (state.isInLink) {
    const note = 'Its text is kept, and its URL is left out.'
    state.report(node, 'A link cannot stand in another link', note, 'nested-link')
    return [span(attr(), label(node, state))]
  }
  const url = state.safeUrl(wanted, node)
  return state.notes.after(() => {
    state.isInLink = true
    const content = label(node, state)
    state.isInLink = false
    return url ? {t: 'Link', c: [attr(), content, [url, '']]} : span(attr(), content)
  })
}

/** The attributes are those of the first element, and not of the notes that follow it. */
function attributeFirst(elements: PandocInline[], node: Attributed, state: State): PandocElement[] {
  return state.withAttributes(elements.slice(0, 1), node).concat(elements.slice(1))
}

/** A link's text, or with no text its target. */
function label(node: Link, state: State): PandocInline[] {
  return node.children.length > 0 ? state.inlines(node) : text(node.href || node.target)
}

function footnote(node: Link, state: State): PandocInline[] {
  const content = state.inlines(node)
  if (state.notes.has(node.target)) return content.concat(state.notes.mark(node))
  const typed = `[^${node.target}]`
  const remedy = `The text is kept, with no mark. Add a line that starts with \`${typed}:\`.`
  state.report(node, `The note \`${node.target}\` is not defined`, remedy, 'undefined-reference')
  return content.length > 0 ? content : text(typed)
}
