import {placed} from 'cutdown-remark/internal'
import type {Link} from 'mdast'
import {asMarker} from '../nodes.ts'
import {excerpt, type Dialect} from '../reading.ts'
import {inlineRule, marker, matchAt} from '../syntax/pattern.ts'
import {replace} from '../tree.ts'

/** The text is code or the name has a dot, and no word comes before, unlike `a[0][b.c]`. */
const reference =
  /(?<![\w\])!])\[(?<content>`(?<code>[^`\r\n]{1,200})`|[^[\]`]{1,200}(?=\]\[\w+\.\w))\]\[(?<name>[A-Za-z_][\w.]{0,200})?\]/dy

/** mkdocstrings's `[text][module.Name]`: a reference that has no definition in its file. */
export const crossReferences: Dialect = {
  syntax: (reading) => [
    inlineRule(reading, {
      first: '[',
      find(start) {
        const match = matchAt(reference, reading.source, start)
        const {content = '', name} = match?.groups ?? {}
        return reading.defines(name ?? content) ? undefined : match
      },
      node: marker('crossReference')
    })
  ],
  transform(tree, reading) {
    replace(tree, (node) => {
      const found = asMarker(node, 'crossReference')
      if (!found) return undefined
      const name = found.groups.name ?? found.groups.code ?? ''
      const reason = `The target of ${excerpt(name)} is looked up when the site is built`
      reading.report('unresolved-link', node, reason, 'It is a link to that id. Give it its URL.')
      const children = found.children as Link['children']
      return placed({type: 'link', url: `#${name}`, children}, node)
    })
  }
}
