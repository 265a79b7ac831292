import type {Attributed, CodeBlock, NamedBlock, Node} from 'cutdown-ast'
import {calloutNames, titleOf} from 'cutdown-ast/internal'
import type {Element, ElementContent, Properties} from 'hast'
import {append, element, finish, text} from '../build.ts'
import {code, codeBlockKey} from '../handlers/code.ts'
import type {HastHandler, HastState} from '../options.ts'
import type {State} from '../state.ts'

/**
 * Handlers for the option `blocks`: `:::note Title` and its kin, `:::details`, `:::tabs`, `:::figure`,
 * and a caption for a code block with a `title`. `cutdown/callouts.css` is their stylesheet.
 */
export const callouts: Readonly<Record<string, HastHandler<NamedBlock>>> =
  /* @__PURE__ */ createCallouts()

function createCallouts(): Record<string, HastHandler<NamedBlock>> {
  const handlers: Record<string, HastHandler> = {
    details,
    figcaption: plain,
    figure: plain,
    tab,
    tabs,
    [codeBlockKey]: titledCode
  }
  for (const name of Object.values(calloutNames).flat()) handlers[name] = callout
  return handlers
}

// A handler that has placed its node's attributes returns a list, to which the bridge adds nothing.

function callout(state: HastState, node: NamedBlock): Element[] {
  const className = ['callout', `callout-${node.name}`]
  if (valueOf(node, 'collapsible') !== undefined) return [disclosure(state, node, {className})]
  const content = titled(state, node, 'p')
  return [finish(state, node, element('aside', {className, role: 'note'}, content))]
}

function details(state: HastState, node: NamedBlock): Element[] {
  return [disclosure(state, node, {className: ['callout', 'callout-details']})]
}

function plain(state: HastState, node: NamedBlock): Element {
  return element(node.name, {}, state.wrap(state.all(node), true))
}

/** Of the `<details>` that share a name, a browser keeps one open, so tabs need no script. */
function tabs(state: State, node: NamedBlock): Element[] {
  const name = `${state.idPrefix}tabs-${++state.tabGroups}`
  const content = state.all(node)
  const panels = content.filter(isTab)
  const shown = panels.find((panel) => panel.properties.open) ?? panels[0]
  for (const panel of panels) Object.assign(panel.properties, {name, open: panel === shown})
  const properties = {className: ['callout-tabs'], role: 'group'}
  return [finish(state, node, element('div', properties, state.wrap(content, true)))]
}

function tab(state: HastState, node: NamedBlock): Element[] {
  return [disclosure(state, node, {className: ['callout-tab']})]
}

function isTab(node: ElementContent): node is Element {
  const className = node.type === 'element' && node.properties.className
  return Array.isArray(className) && className[0] === 'callout-tab'
}

function titledCode(state: State, node: CodeBlock): Element[] {
  const title = valueOf(node, 'title')
  if (!title) return [code(state, node)]
  const caption = element('figcaption', {}, [text(String(title))])
  const content = state.wrap([caption, code(state, without(node, ['title']))], true)
  const figure = element('figure', {className: ['callout-code']}, content)
  state.patch(node, figure)
  return [figure]
}

function disclosure(state: HastState, node: NamedBlock, properties: Properties): Element {
  if (valueOf(node, 'open') !== undefined) properties.open = true
  const result = element('details', properties, titled(state, node, 'summary'))
  return finish(state, without(node, ['collapsible', 'open']), result)
}

/** A block's title, or else its name, and then the rest of its content. */
function titled(state: HastState, node: NamedBlock, tagName: string): ElementContent[] {
  const title = titleOf(node)
  const name = node.name.charAt(0).toUpperCase() + node.name.slice(1)
  const label = title ? state.all(title) : [text(name)]
  const heading = element(tagName, {className: ['callout-title']}, label)
  const content: ElementContent[] = [title ? finish(state, title, heading) : heading]
  for (const child of node.children) if (child !== title) append(content, state.one(child, node))
  return state.wrap(content, true)
}

function valueOf(node: Attributed, key: string): string | string[] | undefined {
  return node.attributes?.find((attribute) => attribute.key === key)?.value
}

function without<Type extends Node & Attributed>(node: Type, keys: string[]): Type {
  return {...node, attributes: node.attributes?.filter(({key}) => !keys.includes(key))}
}
