import type {Attribute} from 'cutdown-ast'
import type {Code, InlineCode} from 'mdast'
import {classes, withAttributes} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {readAttributes} from '../syntax/attribute-list.ts'
import {visit} from '../tree.ts'

const language = /^[^\s,{[:="']*(?![^\s,{[:])/
/** `js:src/a.js` */
const fileAfterColon = /^:(?:title=)?([\w@./-]*\.\w+)(?!\S)/
/**
 * VitePress's `[a.js]` and `:line-numbers`, the `{1,3-5}` of lines to highlight, and the `/pattern/`
 * of words to highlight. What is in quotes is passed over.
 */
const shorthand =
  /"[^"]*"|'[^']*'|(?<!\S)(?<pattern>(?:\w+=)?\/(?:\\.|[^/\\])+\/[\w#,-]*)(?!\S)|(?<!=)(?:\[(?<title>(?:[^[\]]|\[[^[\]]*\])*)\]|\{(?<lines>[\d\s,-]+)\}|:(?<option>(?:no-)?line-numbers(?:=\d+)?))/g
/** PyMdown's `` `#!python range()` ``. A shebang line has a slash. */
const inlineLanguage = /^#!(?<name>[a-z][\w+#-]*) +(?=\S)/

/** The words after a fence's language: `rust,ignore`, `js title="a.js"`, `js{1,3} [a.js]`, `{.js #id}`. */
export const fenceInfo: Dialect = {
  transform(tree) {
    visit(tree, (node) => {
      if (node.type === 'code' && node.lang) splitInfo(node)
      else if (node.type === 'inlineCode') takeLanguage(node)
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
  const patterns: string[] = []
  const words = info
    .slice(name.length)
    .replace(fileAfterColon, '[$1]')
    .replace(
      shorthand,
      (all: string, pattern?: string, title?: string, lines?: string, option?: string) => {
        if (pattern) patterns.push(pattern)
        else if (title !== undefined) found.push({key: 'title', value: title})
        else if (lines) found.push({key: 'highlight', value: lines.trim()})
        else return option ? ` ${option} ` : all
        return ' '
      }
    )
  const {attributes, rest} = readAttributes(words.trim().replace(/^\{:?([^]*)\}$/, '$1'))
  const meta = [...patterns, rest].join(' ').trim()
  node.lang = name
  node.meta = undefined
  withAttributes(node, [...found, ...attributes, ...(meta ? [{key: 'meta', value: meta}] : [])])
}

function takeLanguage(node: InlineCode): void {
  const [typed, name] = inlineLanguage.exec(node.value) ?? []
  if (!typed) return
  node.value = node.value.slice(typed.length)
  withAttributes(node, [classes(`language-${name}`)])
}
