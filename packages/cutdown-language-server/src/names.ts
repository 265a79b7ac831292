import type {Nodes, RefDefinition, Section, Variable} from 'cutdown-ast'
import {urlOf} from 'cutdown-lint/internal'
import {headingIdsOf} from 'cutdown-rehype/internal'
import type {Range, Token} from 'cutdown-tokenizer'
import {rangeOf, touches} from './nodes.ts'
import type {Snapshot} from './snapshot.ts'

/** A stretch of a document that defines something, or refers to it. */
export type Name = Url | Anchor | Note | VariableName

interface Place extends Range {
  /** The link, heading or the like that the name is a part of. */
  whole: Range
}

/** The URL of a link, an image or a file line. */
export interface Url extends Place {
  kind: 'url'
  url: string
  /** Where the path ends. A query and a fragment may follow. */
  pathEnd: number
  /** Where the fragment starts, after its `#`. */
  fragmentStart: number | undefined
  node: Nodes
}

/** What a fragment leads to: the text of a heading, or an id in attributes. */
export interface Anchor extends Place {
  kind: 'heading' | 'id'
  id: string
  section: Section | undefined
}

/** The name of a note, in a link or in its definition. */
export interface Note extends Place {
  kind: 'note'
  id: string
  definition: RefDefinition | undefined
}

export interface VariableName extends Place {
  kind: 'variable'
  node: Variable
}

/** The tree says what each name means, and the tokens say where it stands. */
export function findNames(document: Snapshot): Name[] {
  const {tokens, nodes, tree} = document
  const places = placesOf(tokens)
  const headingIds = headingIdsOf(tree)
  const names: Name[] = []
  const sections = new Map<string, Section>()

  for (const node of nodes) {
    const whole = rangeOf(node.type === 'Section' ? node.children[0] : node)
    const place = places.get(whole.start)
    const url = node.type === 'FileRef' ? place && document.slice(place) : urlOf(node)
    if (node.type === 'Section') {
      const id = headingIds.get(node) ?? ''
      sections.set(id, node)
      names.push({kind: 'heading', ...headingText(node, document), whole, id, section: node})
    } else if (!place) {
      continue
    } else if (url) {
      const written = document.slice(place)
      const hash = written.indexOf('#')
      // A backslash before `#` only escapes it.
      const pathEnd = place.start + written.search(/\\?#|\?|$/)
      const fragmentStart = hash < 0 ? undefined : place.start + hash + 1
      names.push({kind: 'url', ...place, whole, url, pathEnd, fragmentStart, node})
    } else if (node.type === 'Link' && node.kind === 'ref') {
      names.push({kind: 'note', ...place, whole, id: node.target, definition: undefined})
    } else if (node.type === 'RefDefinition') {
      names.push({
        kind: 'note',
        ...place,
        whole: {...whole, end: place.end},
        id: node.id,
        definition: node
      })
    } else if (node.type === 'Variable') {
      names.push({kind: 'variable', ...place, whole, node})
    }
  }

  for (const range of idRanges(document)) {
    const id = document.slice(range)
    names.push({kind: 'id', ...range, whole: range, id, section: sections.get(id)})
  }
  return names
}

/** The innermost name at an offset, which may also be elsewhere on its link or heading. */
export function nameAt({names}: Snapshot, offset: number): Name | undefined {
  return (
    names.findLast((name) => name.kind !== 'heading' && touches(name, offset)) ??
    names.findLast((name) => touches(name.whole, offset))
  )
}

/** For the start of each link, image, file line, definition and variable: its URL or name. */
function placesOf(tokens: readonly Token[]): Map<number, Range> {
  const places = new Map<number, Range>()
  const open: Token[] = []
  for (const token of tokens) {
    while ((open.at(-1)?.end ?? Infinity) <= token.start) open.pop()
    const parent = open.at(-1)
    const owner = parent?.type === 'destination' ? open.at(-2) : parent
    if (parent && owner && partTypes[parent.type]?.includes(token.type)) {
      places.set(owner.start, {
        start: places.get(owner.start)?.start ?? token.start,
        end: token.end
      })
    }
    open.push(token)
  }
  return places
}

const partTypes: Partial<Record<string, string[]>> = {
  destination: ['text', 'escape'],
  fileRef: ['filePath', 'fileQuery', 'fileFragment'],
  refDefinition: ['name'],
  variable: ['name']
}

function headingText({children: [heading]}: Section, document: Snapshot): Range {
  const [first] = heading.children
  const {end} = rangeOf(heading)
  if (!first) return {start: end, end}
  const range = {start: rangeOf(first).start, end: rangeOf(heading.children.at(-1) ?? first).end}
  return {start: range.start, end: range.start + document.slice(range).trimEnd().length}
}

/** The ids in `{#a}`, `{id=a}` and `{id="a"}`. */
function* idRanges(document: Snapshot): Iterable<Range> {
  for (const token of document.tokens) {
    const {type, start, end} = token
    if (type === 'attributeId') yield {start: start + 1, end}
    const [key, quote] = (type === 'attribute' && /^id=("?)/.exec(document.slice(token))) || []
    if (key) yield {start: start + key.length, end: quote ? end - 1 : end}
  }
}
