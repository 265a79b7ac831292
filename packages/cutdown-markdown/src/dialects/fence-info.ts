import type {Attribute} from 'cutdown-ast'
import type {Code} from 'mdast'
import {withAttributes} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {readAttributes} from '../syntax/attribute-list.ts'
import {visit} from '../tree.ts'

const language = /^[^\s,{[:="']*(?![^\s,{[:])/
/** `js:src/a.js` */
const fileAfterColon = /^:(?:title=)?([\w@./-]*\.\w+)(?!\S)/
/**
 * VitePress's `[a.js]` and `:line-numbers`, and the `{1,3-5}` of lines to highlight. What is in
 * quotes or in a `/pattern/` is passed over.
 */
const shorthand =
  /"[^"]*"|'[^']*'|(?<![^\s=])\/(?:\\.|[^/\\])+\/(?!\S)|(?<!=)(?:\[(?<title>(?:[^[\]]|\[[^[\]]*\])*)\]|\{(?<lines>[\d\s,-]+)\}|:(?<option>(?:no-)?line-numbers(?:=\d+)?))/g

/** The words after a fence's language: `rust,ignore`, `js title="a.js"`, `js{1,3} [a.js]`, `{.js #id}`. */
export const fenceInfo: Dialect = {
  transform(tree) {
    visit(tree, (node) => {
      if (node.type === 'code' && node.lang) splitInfo(node)
    })
  }
}

function splitInfo(node: Code): void {
  const typed = [node.lang, node.meta].filter(Boolean).join(' ')
  // Pandoc and R Markdown have the language inside the braces.
  const info = /^\{[\s.]*[A-Za-z][^]*\}$/.test(typed)
    ? typed.slice(1, -1).replace(/^[\s.]+/, '')
    : typed
  const [name = ''] = language.exec(info) ?? []
  const found: Attribute[] = []
  const words = info
    .slice(name.length)
    .replace(fileAfterColon, '[$1]')
    .replace(shorthand, (all: string, title?: string, lines?: string, option?: string) => {
      if (title !== undefined) found.push({key: 'title', value: title})
      else if (lines) found.push({key: 'highlight', value: lines.trim()})
      else return option ? ` ${option} ` : all
      return ' '
    })
  const {attributes, rest} = readAttributes(words.trim().replace(/^\{:?([^]*)\}$/, '$1'))
  node.lang = name
  node.meta = undefined
  withAttributes(node, [...found, ...attributes, ...(rest ? [{key: 'meta', value: rest}] : [])])
}
