import type {Attribute} from 'cutdown-ast'
import {attributesOn, placed, pushAll, spanning} from 'cutdown-remark/internal'
import {tooDeep} from 'cutdown-tokenizer/internal'
import type {Html, Parents, RootContent} from 'mdast'
import {directiveFromMarkdown} from 'mdast-util-directive'
import {directive} from 'micromark-extension-directive'
import {asName, callout, groupTabs, isCalloutName} from '../block-forms.ts'
import {
  asMarker,
  comment,
  namedBlock,
  paragraph,
  text,
  valueOf,
  without,
  type Marker
} from '../nodes.ts'
import {excerpt, type Dialect, type Reading} from '../reading.ts'
import {attribute, parseAttributes} from '../syntax/attribute-list.ts'
import {blockRule, marker} from '../syntax/pattern.ts'
import {isDirectlyBelow, rewrite} from '../tree.ts'

const colon = 58
const name = String.raw`(?<name>[\p{L}\p{N}_][\p{L}\p{N}_.-]*)`
const list = String.raw`\{(?<list>[^{}\r\n]*)\}`
const openers = [
  // Docusaurus and remark-directive, Pandoc, VitePress, and PyMdown with its options.
  String.raw`(?<fence>:{3,})[ \t]*${name}(?:\[(?<content>.*)\])?(?:[ \t]*${list})?[ \t]*$`,
  String.raw`(?<fence>:{3,})[ \t]*${list}[ \t:]*$`,
  String.raw`(?<fence>:{3,})[ \t]*${name}[ \t]+(?<content>\S.*?)(?: ${list} {0,9})?$`,
  String.raw`(?<fence>/{3,}) ?${name}(?:[ \t]*\|[ \t]*(?<content>.*)|[ \t]*)$(?<options>(?:\r?\n[ \t]{4,}[\w-]+:.*)*)`
].map((pattern) => new RegExp(pattern, 'dmuy'))

/** `::: tip Title` to `:::`, in all its spellings, and PyMdown's `/// tip | Title` to `///`. */
export const containers: Dialect = {
  syntax(reading) {
    const [, leaf = []] = [directive().flow?.[colon] ?? []].flat()
    return [
      blockRule(reading, {first: ':/', find: openers, node: marker('opener')}),
      blockRule(reading, {
        first: ':/',
        find: /(?<fence>:{3,}|\/{3,9})[ \t]*/y,
        node: marker('closer')
      }),
      // Not the text directive: it would take the footnote of `John 3:16[^1]`.
      {micromark: {flow: {[colon]: leaf}}, mdast: directiveFromMarkdown()}
    ]
  },
  transform(tree, reading) {
    rewrite(tree, (children, parent) => pair(children.flatMap(freeClosers), parent, reading))
  }
}

/** A closer that is indented into a list, or that follows HTML with no blank line, still closes. */
function freeClosers(node: RootContent): RootContent[] {
  if (node.type === 'html') return splitHtml(node)
  const last = node.type === 'list' ? node.children.at(-1) : undefined
  if (!last) return [node]
  const start = last.children.findLastIndex((child) => !asMarker(child, 'closer')) + 1
  return [node, ...last.children.splice(start)]
}

function splitHtml(node: Html): RootContent[] {
  if (/^\s*<(?:!--|pre|script|style|textarea)/i.test(node.value)) return [node]
  return node.value.split(/\n[ \t]*(:{3,})[ \t]*$/m).flatMap((part, index): RootContent[] => {
    if (index % 2 === 1) return [placed(marker('closer')({fence: part}), node)]
    return part.trim() ? [{...node, value: part}] : []
  })
}

/** Put the nodes between each opener and its closer into a block. */
function pair(children: readonly RootContent[], parent: Parents, reading: Reading): RootContent[] {
  const result: RootContent[] = []
  const open: Array<{opener: Marker; start: number}> = []
  const tabs = new Set<RootContent>()
  const starters = new Set<RootContent>()
  const grouped = (nodes: RootContent[]): RootContent[] =>
    groupTabs(nodes, (node) => tabs.has(node), starters)

  function close(closer?: RootContent): void {
    const {opener, start = 0} = open.pop() ?? {}
    if (!opener) return
    const body = result.splice(start)
    if (!closer && opener.groups.fence?.startsWith('/'))
      return pushAll(result, [asText(opener, reading), ...body])
    const block = blockOf(opener, opener.groups.name === 'tabs' ? body : grouped(body))
    block.position = spanning(opener.position, (closer ?? body.at(-1))?.position)
    if (block.type === 'namedBlock' && block.name === 'tab') tabs.add(block)
    if (valueOf(attributesOn(block), 'new') !== undefined) starters.add(block)
    result.push(block)
  }

  const lastCloser = children.findLastIndex((node) => asMarker(node, 'closer'))
  // A closer at the end of an item may be for a block around the list.
  const lastContent =
    parent.type === 'listItem'
      ? children.findLastIndex((node) => !asMarker(node, 'closer'))
      : Infinity
  let skipped: RootContent | undefined
  children.forEach((node, index) => {
    const opener = asMarker(node, 'opener')
    const closer = asMarker(node, 'closer')
    if (node === skipped) return
    if (opener && isApiReference(opener, index < lastCloser, reading)) {
      const next = children[index + 1]
      if (
        next &&
        isDirectlyBelow(next, node) &&
        (next.type === 'code' || (next.position?.start.column ?? 0) > 1)
      )
        skipped = next
      result.push(
        apiReference(
          {position: spanning(node.position, skipped === next ? next?.position : undefined)},
          reading
        )
      )
    } else if (opener) {
      if (open.push({opener, start: result.length}) > reading.maxDepth)
        throw tooDeep(reading.maxDepth, node.position?.start ?? reading.lines.point(0))
    } else if (closer && open.length > 0) {
      // A longer fence closes the block that it opened, with any that were left open inside.
      const {fence = ''} = closer.groups
      const match = open.findLastIndex(({opener}) => opener.groups.fence === fence)
      while (match >= 0 && open.length > match + 1) close()
      close(closer)
    } else {
      result.push(closer && index <= lastContent ? asText(closer, reading) : node)
    }
  })
  while (open.length > 0) close()
  return grouped(result)
}

function asText(node: Marker, reading: Reading): RootContent {
  const typed =
    node.children.length > 0 || node.groups.name ? reading.typed(node) : (node.groups.fence ?? '')
  if (!typed.startsWith(':')) return placed(paragraph([text(typed)]), node)
  reading.report(
    'not-in-cutdown',
    node,
    `${excerpt(typed)} closes no block`,
    'It is kept as a comment.'
  )
  return placed(comment(typed), node)
}

/** mkdocstrings's `::: module.Name`, which has no closer. */
function isApiReference(opener: Marker, mayBeClosed: boolean, reading: Reading): boolean {
  const {name = ''} = opener.groups
  if (!reading.reads('includes') || !/^::: +[\w.]+\s*$/.test(reading.typed(opener))) return false
  return (
    name.includes('.') || (!mayBeClosed && name !== 'details' && !isCalloutName(name.toLowerCase()))
  )
}

function apiReference(place: Pick<RootContent, 'position'>, reading: Reading): RootContent {
  const typed = reading.typed(place)
  reading.report(
    'template-tag',
    place,
    `${excerpt(typed.split('\n', 1)[0] ?? '')} is filled in when the site is built`,
    'It is kept as a comment. Put in what it stood for.'
  )
  return placed(comment(typed), place)
}

function blockOf({children: title, groups}: Marker, body: RootContent[]): RootContent {
  const {list = '', options = ''} = groups
  const attributes = [
    ...(parseAttributes(list) ?? (list.trim() ? [attribute('meta', list)] : [])),
    ...optionsOf(options)
  ]
  const typed = groups.name ?? 'div'
  const name = typed.toLowerCase()
  if (name === 'code-group') return namedBlock('tabs', title, body.map(codeTab), attributes)
  if (name === 'admonition')
    return callout(valueOf(attributes, 'type') ?? 'note', title, body, without(attributes, 'type'))
  if (isCalloutName(name) || name === 'details') return namedBlock(name, title, body, attributes)
  if (asName(typed) !== typed) attributes.push({key: 'data-name', value: typed})
  return namedBlock(asName(typed), title, body, attributes)
}

/** The `key: value` lines below a PyMdown opener. */
function optionsOf(lines: string): Attribute[] {
  return Array.from(lines.matchAll(/([\w-]+):(.*)/g)).flatMap(([, key = '', typed = '']) => {
    const value = typed.trim()
    return /^false$/i.test(value)
      ? []
      : attribute(key === 'select' ? 'open' : key, /^true$/i.test(value) ? '' : value)
  })
}

/** In VitePress's `code-group`, each code block is a tab, with its title as the label. */
function codeTab(node: RootContent): RootContent {
  if (node.type !== 'code') return node
  const label = valueOf(attributesOn(node), 'title') ?? node.lang
  node.data = {...node.data, cutdownAttributes: without(attributesOn(node), 'title')}
  return placed(namedBlock('tab', label ? [text(label)] : [], [node]), node)
}
