import type {Node, Page} from 'cutdown-ast'
import type {ElementContent} from 'hast'
import {VFile} from 'vfile'
import type {ToHastOptions} from './options.ts'
import {createState} from './state.ts'
import {markUntrusted} from './untrusted.ts'

/** Whether no code of the caller's sees a node, so that only the HTML and the messages show. */
export function usesOnlyBuiltIns(options: ToHastOptions): boolean {
  const {blocks, extensions, handlers, passThrough, resolveLink, spans, unknownHandler} = options
  return (
    !(blocks ?? handlers ?? passThrough ?? resolveLink ?? spans ?? unknownHandler) &&
    !extensions?.length
  )
}

/**
 * Make a function that converts a node's children, which are top-level blocks, before the rest of the document is parsed.
 *
 * It gives nothing if they must wait for `toHast`: for a variable or a footnote,
 * which later text can change, or for a message, which must come in its order.
 */
export function createEarlyConverter(
  options: ToHastOptions
): (parent: Node) => ElementContent[] | undefined {
  const page: Page = {type: 'Page', children: []}
  const file = new VFile()
  let mustWait = false
  const wait = (): undefined => void (mustWait = true)
  const state = createState(page, {
    ...options,
    file,
    variables: undefined,
    handlers: {RefDefinition: wait, Variable: wait},
    resolveLink: ({kind}) => (kind === 'ref' ? (wait() ?? '') : undefined)
  })

  return (parent) => {
    // Messages are costly to make twice, so after the first one all blocks wait.
    if (file.messages.length > 0) return undefined
    mustWait = false
    const children = state.all(parent)
    if (mustWait || file.messages.length > 0) return undefined
    if (options.untrusted) markUntrusted({type: 'root', children}, state.idPrefix)
    return children
  }
}
