import {placed} from 'cutdown-remark/internal'
import type {RootContent} from 'mdast'
import {callout, folding, groupTabs} from '../block-forms.ts'
import {asMarker, classes, flag, namedBlock, type Marker} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {indentedRule} from '../syntax/indented.ts'
import {marker} from '../syntax/pattern.ts'
import {isInline, rewrite} from '../tree.ts'

const firstLines = [
  /(?<sign>!!!|\?\?\?\+?) ?[ \t]*(?<types>[\w-]+(?: +[\w-]+){0,9})?[ \t]*(?<quote>["'])(?<content>.*)\k<quote>[ \t]*$/dmy,
  /(?<sign>!!!|\?\?\?\+?) ?[ \t]*(?<types>[a-z][\w-]*(?: +(?:inline|end|annotate)){0,3})[ \t]*$/imy,
  // A title with no quotes, which Python-Markdown takes for classes, was meant as a title.
  /(?<sign>!!!|\?\?\?\+?) ?(?<types>[a-z][\w-]*):? +(?<content>\S.*)$(?=\s*?\n[ \t>]*(?: {4}|\t)\S)/dimy,
  /(?<sign>===[!+]{0,2}) +(?<quote>["'])(?<content>.*)\k<quote>[ \t]*$/dmy
]

/** MkDocs's `!!! note "Title"`, `??? note` and `=== "Tab"`, each above an indented body. */
export const admonitions: Dialect = {
  syntax: (reading) => [
    indentedRule(reading, {first: '!?=', find: firstLines, node: marker('admonition')})
  ],
  transform(tree) {
    rewrite(tree, (children) => {
      const tabs = new Set<RootContent>()
      const starters = new Set<RootContent>()
      const blocks = children.map((node) => {
        const found = asMarker(node, 'admonition')
        if (!found) return node
        const block = placed(blockOf(found), node)
        const {sign = ''} = found.groups
        if (sign.startsWith('=')) tabs.add(block)
        if (sign.includes('!')) starters.add(block)
        return block
      })
      return groupTabs(blocks, (node) => tabs.has(node), starters)
    })
  }
}

function blockOf({children, groups, position}: Marker): RootContent {
  const {sign = '', types = ''} = groups
  const isTitle = (node: RootContent): boolean =>
    node.position ? node.position.start.line === position?.start.line : isInline(node)
  const title = children.filter(isTitle)
  const body = children.filter((node) => !isTitle(node))
  if (sign.startsWith('='))
    return namedBlock('tab', title, body, sign.includes('+') ? [flag('open')] : [])

  const [type, ...others] = types.split(/ +/)
  const attributes = others.length > 0 ? [classes(...others)] : []
  if (!type && sign !== '!!!')
    return namedBlock('details', title, body, sign.endsWith('+') ? [flag('open')] : [])
  return callout(
    type || 'note',
    title,
    body,
    sign === '!!!' ? attributes : [...attributes, ...folding(sign.endsWith('+'))]
  )
}
