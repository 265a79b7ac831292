import type {CodeBlock} from 'cutdown-ast'
import {languageOf} from 'cutdown-ast/internal'
import type {Element} from 'hast'
import {elementFor, text} from '../build.ts'
import type {HastState} from '../options.ts'
import type {State} from '../state.ts'

/** The key in `blocks` of a handler for code blocks. No named block can have this name. */
export const codeBlockKey = '```'

export function code(state: State, node: CodeBlock): Element {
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
  if (space !== -1) code.data = {meta: language.slice(space).trim()} as Element['data']
  return elementFor(state, {type, attributes, position}, 'pre', [code])
}

/** A code block without its attributes, for a handler that places them elsewhere. */
export function plainCode(state: HastState, node: CodeBlock): Element {
  return code(state as State, {...node, attributes: undefined})
}
