import type {Link, Node} from 'cutdown-ast'
import type {Element, ElementContent, Properties} from 'hast'
import {append, element, elementFor, text, type Result} from '../build.ts'
import {warn} from '../report.ts'
import type {Handlers, State} from '../state.ts'

export const linkHandlers: Handlers = {
  Link(state, node) {
    const {kind} = node
    const url = state.settings.resolveLink?.(node, state.file) ?? defaultUrl(node)
    if (url !== undefined) return anchor(state, node, url)
    if (kind === 'ref') return footnote(state, node)
    const tagName = kind === 'cite' ? 'cite' : 'span'
    return elementFor(state, node, tagName, label(state, node), targetData(node))
  }
}

function defaultUrl({kind, href, target}: Link): string | undefined {
  return kind === 'external' ? href : kind === 'page' ? target : undefined
}

function targetData({kind, target}: Link): Properties | undefined {
  return kind === 'tag' ? {dataTag: target} : kind === 'cite' ? {dataCite: target} : undefined
}

/** A link's text, or with no text its target. */
function label(state: State, node: Link): ElementContent[] {
  return node.children.length > 0 ? state.all(node) : [text(node.href || node.target)]
}

function anchor(state: State, node: Link, url: string): Result {
  const href = state.safeUrl(url, node)
  const data = targetData(node)
  const properties = href === undefined ? (data ?? {}) : data ? {href, ...data} : {href}
  return withoutLinks(
    state,
    () => label(state, node),
    (children) => {
      const content = node.kind === 'cite' ? [element('cite', {}, children)] : children
      return elementFor(state, node, 'a', content, properties)
    }
  )
}

function footnote(state: State, node: Link): Result {
  const note = state.footnotes.find(node.target)
  const results = state.all(node)

  if (note) {
    const mark = state.footnotes.mark(note)
    state.patch(node, mark)
    ;(state.heldMarks ?? results).push(mark)
  } else {
    const typed = `[^${node.target}]`
    const remedy = `The text is kept, with no mark. Add a line that starts with \`${typed}:\`.`
    warn(state, node, 'undefined-reference', `The note \`${node.target}\` is not defined`, remedy)
    if (results.length === 0) results.push(text(typed))
  }

  const needsElement = node.attributes?.length || node.data?.hName || node.data?.hProperties
  return needsElement ? elementFor(state, node, 'span', results) : results
}

/** Convert content that can hold no link, and build on it. Its footnote marks follow the result. */
export function withoutLinks(
  state: State,
  convert: () => ElementContent[],
  build: (content: ElementContent[]) => Element
): Element | ElementContent[] {
  if (state.heldMarks) return build(convert())
  const marks: Element[] = (state.heldMarks = [])
  const content = convert()
  state.heldMarks = undefined
  const result = build(content)
  return marks.length > 0 ? append([result], marks) : result
}

/** Where no link can stand, turn an `<a>` into a `<span>`. */
export function unlink(state: State, node: Node, target: Element): void {
  if (target.tagName !== 'a') return
  target.tagName = 'span'
  delete target.properties.href
  const reason = 'A link cannot stand in another link, or in alt text'
  warn(state, node, 'nested-link', reason, 'Its text is kept, and its URL is left out.')
}
