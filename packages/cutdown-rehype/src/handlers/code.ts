import type {CodeBlock} from 'cutdown-ast'
import {languageOf} from 'cutdown-ast/internal'
import type {Element} from 'hast'
import {elementFor, text} from '../build.ts'
import type {HastState} from '../options.ts'
import type {State} from '../state.ts'
import {toMetaWords} from './code-meta.ts'

/** The key in `blocks` of a handler for code blocks. No named block can have this name. */
export const codeBlockKey = '```'

export function code(state: State, node: CodeBlock): Element {
  const {attributes, position, type} = node
  return elementFor(state, {type, attributes, position}, 'pre', [codeElement(state, node)])
}

/** A code block without its attributes, for a handler that places them elsewhere. */
export function plainCode(state: HastState, node: CodeBlock): Element {
  const {position, type} = node
  return elementFor(state as State, {type, position}, 'pre', [codeElement(state as State, node)])
}

function codeElement(state: State, node: CodeBlock): Element {
  const {attributes, data, position, type, value} = node
  const language = languageOf(node) ?? ''
  const space = language.indexOf(' ')
  const name = space === -1 ? language : language.slice(0, space)
  // Otherwise a form feed would start a second class, with no `language-` before it.
  const isNamed = state.settings.untrusted ? /^\S+$/.test(name) : name !== ''
  const properties = isNamed ? {className: [`language-${name}`]} : {}
  const content = [text(value && `${value}\n`)]

  // Data goes on the `<code>`, as in remark. The attributes are those of the whole block.
  const code = elementFor(state, {type, data, position}, 'code', content, properties)
  // Where highlighters look for the rest of the opening line.
  const words = attributes ? toMetaWords(attributes) : []
  if (space !== -1) words.unshift(language.slice(space).trim())
  if (words.length > 0) code.data = {meta: words.join(' ')} as Element['data']
  return code
}
