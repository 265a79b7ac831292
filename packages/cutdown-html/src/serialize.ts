import type {Element, Nodes, Properties} from 'hast'
import {toHtml as serializeAny, type Options} from 'hast-util-to-html'
import {escapeAttribute, escapeText} from './escape.ts'

interface SerializeOptions extends Pick<Options, 'allowDangerousHtml'> {
  /** Set by a caller who knows that no text has anything to escape. */
  isPlain?: boolean
}

/** HTML that is finished already. */
export interface Serialized {
  type: 'serialized'
  value: string
}

/** The pieces of an element's markup, joined once and not for every element. */
interface Tag {
  /** The start tag, up to where its attributes go. */
  start: string
  /** The start tag with no attributes. */
  bare: string
  end: string
  isVoid: boolean
}

/** From this many siblings on, the memory of their HTML counts for more than its speed. */
const runLength = 8192

/** Elements with nothing special about their content, unlike `<script>` or `<svg>`. */
const tags = /* @__PURE__ */ createTags(
  'a aside audio blockquote cite code del details div em figcaption figure h1 h2 h3 h4 h5 h6 li ' +
    'main nav ol p pre q section span strong summary sup table tbody td th thead tr ul video',
  'br hr img input'
)

/** Properties whose value is plain text, a number or a list of words, each with the start of its markup. */
const attributeStarts = new Map([
  ['align', ' align="'],
  ['alt', ' alt="'],
  ['ariaDescribedBy', ' aria-describedby="'],
  ['ariaLabel', ' aria-label="'],
  ['class', ' class="'],
  ['className', ' class="'],
  ['dataFootnoteBackref', ' data-footnote-backref="'],
  ['href', ' href="'],
  ['id', ' id="'],
  ['rel', ' rel="'],
  ['src', ' src="'],
  ['start', ' start="'],
  ['style', ' style="'],
  ['title', ' title="'],
  ['type', ' type="']
])

/** Properties that are on or off, each with its markup when it is on. */
const flags = new Map([
  ['checked', ' checked'],
  ['dataFootnotes', ' data-footnotes'],
  ['dataFootnoteRef', ' data-footnote-ref'],
  ['disabled', ' disabled']
])

/**
 * The very bytes that hast-util-to-html gives, several times as fast.
 *
 * It knows the elements and attributes that most pages are made of, and leaves all else to that library.
 */
export function serialize(node: Nodes, options?: SerializeOptions | null): string {
  // V8 is quick at a place that sees up to four shapes of object, and a root would be the fifth.
  return writeAll('', node.type === 'root' ? node.children : [node], options ?? undefined)
}

/** Each piece is added to the end of `html`: V8 flattens such a string faster than a nested one. */
function write(html: string, node: Nodes | Serialized, options?: SerializeOptions): string {
  switch (node.type) {
    case 'text':
      return html + (options?.isPlain ? node.value : escapeText(node.value))
    case 'element':
      return writeElement(html, node, options)
    case 'root':
      return writeAll(html, node.children, options)
    case 'serialized':
      return html + node.value
    default:
      return html + serializeAny(node, options)
  }
}

function writeAll(html: string, nodes: readonly Nodes[], options?: SerializeOptions): string {
  if (nodes.length > runLength) return writeInRuns(html, nodes, options)
  for (const node of nodes) html = write(html, node, options)
  return html
}

/** `join` makes a run of nodes one flat string, where `+` would keep a cell for every tag alive. */
function writeInRuns(html: string, nodes: readonly Nodes[], options?: SerializeOptions): string {
  for (let start = 0; start < nodes.length; start += runLength) {
    const run = nodes.slice(start, start + runLength)
    html += run.map((node) => write('', node, options)).join('')
  }
  return html
}

function writeElement(html: string, node: Element, options?: SerializeOptions): string {
  const {children, properties, tagName} = node
  const tag = tags.get(tagName)
  // A plugin may have left out `children`, against the types.
  if (!tag || !children || (tag.isVoid && children.length > 0))
    return html + serializeAny(node, options)

  const attributes = serializeAttributes(properties)
  // `+` is quicker than a template, which first converts each part to a string.
  html += attributes ? tag.start + attributes + '>' : tag.bare
  return tag.isVoid ? html : writeAll(html, children, options) + tag.end
}

function serializeAttributes(properties: Properties): string {
  let html = ''
  for (const key in properties) html += serializeAttribute(key, properties[key])
  return html
}

function serializeAttribute(key: string, value: Properties[string]): string {
  if (value === undefined || value === false) return ''
  const start = attributeStarts.get(key)
  if (start && typeof value === 'string') return start + escapeAttribute(value) + '"'
  if (start && Number.isInteger(value)) return `${start}${String(value)}"`
  if (start && Array.isArray(value)) return `${start}${escapeAttribute(value.join(' ').trim())}"`
  const flag = value === true && flags.get(key)
  if (flag) return flag

  const holder: Element = {type: 'element', tagName: 'br', properties: {[key]: value}, children: []}
  return serializeAny(holder).slice('<br'.length, -1)
}

function createTags(names: string, voidNames: string): Map<string, Tag> {
  const voids = voidNames.split(' ')
  return new Map(
    [...names.split(' '), ...voids].map((name) => [
      name,
      {start: `<${name}`, bare: `<${name}>`, end: `</${name}>`, isVoid: voids.includes(name)}
    ])
  )
}
