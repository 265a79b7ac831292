import type {Element, Nodes, Root} from 'hast'
import {toJsxRuntime, type Jsx, type Space} from 'hast-util-to-jsx-runtime'
import type {ElementType, ReactElement, ReactNode} from 'react'
import {Fragment, jsx, jsxs} from 'react/jsx-runtime'
import {isEqual} from './equal.ts'
import {callOf} from './named.ts'
import type {Options} from './props.ts'

type Parent = Element | Root

/** A hast node as a React element, with what is needed to tell later whether it has changed. */
export interface Rendered {
  node: Parent
  element: ReactElement
  /** The component or the tag name. */
  type: unknown
  children: Array<Rendered | string>
}

type Props = Record<string, unknown>

const nothing = /* @__PURE__ */ jsx(Fragment, {})

/** React warns of any text in these, where hast has line endings. */
const holdsNoText = new Set(['colgroup', 'table', 'tbody', 'tfoot', 'thead', 'tr'])

/**
 * Turn hast into React elements. Whatever is as it was in `last` gets the very same element again,
 * which React then skips, with all that is in it.
 */
export function toElements(tree: Root, options: Options, last: Rendered | undefined): Rendered {
  return render(tree, 'root', 'html', last)

  function render(node: Parent, key: string, outer: Space, last: Rendered | undefined): Rendered {
    if (last?.node === node) return last
    const isElement = node.type === 'element'
    const space = isElement && node.tagName === 'svg' ? 'svg' : outer
    const type = isElement ? typeOf(node, options) : Fragment
    const children = renderChildren(node, space, last)
    const getsNode = options.passNode && isElement && typeof type !== 'string' && !callOf(node)

    if (
      last &&
      last.type === type &&
      (getsNode ? isEqual(last.node, node) : hasSameProps(last.node, node)) &&
      last.children.length === children.length &&
      children.every((child, index) => contentOf(child) === contentOf(last.children[index]))
    ) {
      return {node, element: last.element, type, children}
    }

    const props = isElement ? propsOf(node, space) : {}
    if (getsNode) props.node = node
    const content = children.map(contentOf)
    if (content.length > 0) props.children = content.length === 1 ? content[0] : content
    const element = (content.length > 1 ? jsxs : jsx)(type as ElementType, props, key)
    return {node, element, type, children}
  }

  function renderChildren(parent: Parent, space: Space, last?: Rendered): Rendered['children'] {
    const children: Rendered['children'] = []
    const counts = new Map<string, number>()
    const keepsText = parent.type === 'root' || !holdsNoText.has(parent.tagName)
    let lastByKey: Map<string | null, Rendered> | undefined

    // Plugins leave more here than the types allow: Shiki a root, and others raw HTML.
    for (const child of parent.children as Array<Nodes | {type: 'raw'; value: string}>) {
      if (child.type === 'text' || child.type === 'raw') {
        if (keepsText || child.value.trim()) children.push(child.value)
      } else if (child.type === 'element' || child.type === 'root') {
        const name = nameOf(child)
        const count = counts.get(name) ?? 0
        const key = `${name} ${count}`
        counts.set(name, count + 1)
        const inPlace = last?.children[children.length]
        const isInPlace = typeof inPlace === 'object' && inPlace.element.key === key
        const before = isInPlace ? inPlace : last && (lastByKey ??= byKey(last)).get(key)
        children.push(render(child, key, space, before))
      }
    }
    return children
  }
}

function byKey({children}: Rendered): Map<string | null, Rendered> {
  const elements = children.filter((child) => typeof child !== 'string')
  return new Map(elements.map((child) => [child.element.key, child]))
}

function contentOf(child: Rendered | string | undefined): ReactNode {
  return typeof child === 'object' ? child.element : child
}

/** Siblings of one name are numbered for their keys. Sections are added before the footnotes. */
function nameOf(node: Parent): string {
  if (node.type === 'root') return node.type
  return 'dataFootnotes' in node.properties ? 'footnotes' : node.tagName
}

function typeOf(node: Element, options: Options): unknown {
  const {properties, tagName} = node
  const call = callOf(node)
  if (call) return options[call.option]?.[call.name] ?? tagName
  // Such as an unsafe URL, or one that is still arriving. Routers and image loaders would throw.
  if ((tagName === 'a' && !properties.href) || (tagName === 'img' && !properties.src)) {
    return tagName
  }
  const components: Props = options.components ?? {}
  return (Object.hasOwn(components, tagName) && components[tagName]) || tagName
}

function hasSameProps(a: Parent, b: Parent): boolean {
  if (a.type === 'root' || b.type === 'root') return a.type === b.type
  return isEqual(a.properties, b.properties) && isEqual(callOf(a), callOf(b))
}

/** The library knows how React spells each attribute. Only the props of its element are kept. */
function propsOf(node: Element, space: Space): Props {
  const props: Props = {...callOf(node)?.props}
  const collect: Jsx = (_, made) => {
    for (const [name, value] of Object.entries(made)) {
      // `allowDangerousAttributes` can pass the first two, and React refuses an empty `src`.
      if (name !== 'key' && name !== 'ref' && (name !== 'src' || value)) props[name] = value
    }
    return nothing
  }
  const runtime = {Fragment, jsx: collect, jsxs: collect}
  toJsxRuntime({...node, children: []}, {...runtime, space, ignoreInvalidStyle: true})
  return props
}
