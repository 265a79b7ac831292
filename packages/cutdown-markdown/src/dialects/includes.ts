import {placed} from 'cutdown-remark/internal'
import {asMarker, comment} from '../nodes.ts'
import {excerpt, type Dialect} from '../reading.ts'
import {blockRule, marker} from '../syntax/pattern.ts'
import {between} from '../syntax/search.ts'
import {replace} from '../tree.ts'

/** These are filled in before the Markdown is read, so they work in code too. */
const inCode =
  /(?<!\\)\{\{ ?#(?:include|playground|rustdoc_include) [^{}\n]*\}\}|^[ \t]*-+8<-+(?: .*)?$|^\{[!*] ?>? ?[\w./].*[!*]\}$/m
const directive = /^\s*<!--\s*@include:/

/** Lines that pull in another file: `<<< @/a.js`, `--8<-- "a.md"`, `{!a.md!}`, `<!--@include: a.md-->`. */
export const includes: Dialect = {
  syntax: (reading) => [
    blockRule(reading, {
      first: '-',
      find: between(reading.source, /-+8<-+[ \t]*\r?\n/y, /-8<-+[ \t]*$/gm),
      node: marker('include')
    }),
    blockRule(reading, {
      first: '<-{',
      find: /<<< +\S.*|-+8<-+ +\S.*|\{!.+!\}[ \t]*|\{\* .+ \*\}[ \t]*/y,
      node: marker('include')
    })
  ],
  transform(tree, reading) {
    replace(tree, (node) => {
      const isLine = asMarker(node, 'include')
      const typed =
        isLine || node.type === 'code' || node.type === 'html' ? reading.typed(node) : ''
      const found = node.type === 'code' ? inCode.exec(typed) : undefined
      if (!isLine && !found && !(node.type === 'html' && directive.test(typed))) return undefined

      const start = (node.position?.start.offset ?? 0) + (found?.index ?? 0)
      const position = reading.lines.position(start, start + (found?.[0] ?? typed).length)
      const note = `It is kept ${found ? 'in the code' : 'as a comment'}. Put in what it stood for.`
      reading.report(
        'template-tag',
        {position},
        `${excerpt(found?.[0] ?? typed)} is filled in when the site is built`,
        note
      )
      return isLine && placed(comment(typed), node)
    })
  }
}
