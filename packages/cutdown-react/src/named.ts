import type {CodeBlock, NamedBlock, Span} from 'cutdown-ast'
import type {HastHandler, HastState} from 'cutdown-rehype'
import {plainCode} from 'cutdown-rehype/internal'
import type {Element, ElementContent, ElementData} from 'hast'
import {sortAttributes} from './attributes.ts'
import type {BlockComponent, Options} from './props.ts'

/** Marks an element that a component stands in for. It is plain data, so that plugins can copy it. */
export interface ComponentCall {
  option: 'blocks' | 'spans'
  name: string
  props: Record<string, string>
}

interface Marked {
  cutdownComponent?: ComponentCall
}

type Named = CodeBlock | NamedBlock | Span

/** The bridge's option `blocks` or `spans`, for the prop of that name. */
export function handlersFor(
  options: Options,
  option: ComponentCall['option']
): Record<string, HastHandler> {
  const handlers: Array<[string, HastHandler]> = []
  for (const [name, value] of Object.entries(options[option] ?? {})) {
    if (!value) continue
    if (Object(value) !== value) {
      throw new TypeError(
        `Expected a component for \`${name}\` in \`${option}\`, not a ${typeof value}`
      )
    }
    const mark = (state: HastState, node: Named): Element[] => {
      const {forElement, props} = sortAttributes(state, node, options.untrusted ?? false)
      const data: Marked = {cutdownComponent: {option, name, props}}
      const element: Element = {
        type: 'element',
        tagName: option === 'blocks' ? 'div' : 'span',
        properties: {},
        children: contentOf(state, node),
        data: data as ElementData & Marked
      }
      const rest = {...node, attributes: forElement}
      state.patch(node, element)
      // The bridge adds no attributes to a list.
      return [state.applyData(rest, element)]
    }
    handlers.push([name, isHandler(value) ? value : mark])
  }
  return Object.fromEntries(handlers)
}

/** The component that an element is marked for. */
export function callOf({data}: Element): ComponentCall | undefined {
  return (data as Marked | undefined)?.cutdownComponent
}

/** A handler takes a state and a node, and a component only its props. */
function isHandler(value: BlockComponent): value is HastHandler {
  // On a server, a client component is a proxy that throws when other fields are read.
  if ('$$typeof' in value || value.length < 2) return false
  return !('isReactComponent' in Object(value.prototype))
}

function contentOf(state: HastState, node: Named): ElementContent[] {
  return node.type === 'CodeBlock' ? [plainCode(state, node)] : state.all(node)
}
