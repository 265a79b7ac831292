import type {ListItem, Nodes, TaskItem} from 'cutdown-ast'
import type {Element, ElementContent, Properties} from 'hast'
import {append, element, elementFor, text} from '../build.ts'
import {isBlock} from '../flow.ts'
import type {Handlers, State} from '../state.ts'

export const listHandlers: Handlers = {
  List(state, node) {
    const {kind, start} = node
    const properties: Properties = {}
    if (kind === 'numbered' && typeof start === 'number' && start !== 1) properties.start = start
    if (kind === 'checklist') properties.className = ['contains-task-list']
    const children = state.wrap(state.all(node), true)
    return elementFor(state, node, kind === 'numbered' ? 'ol' : 'ul', children, properties)
  },

  ListItem: item,
  TaskItem: item
}

/** An item's text stands bare, between its blocks. In a loose list it gets a paragraph. */
function item(state: State, node: ListItem | TaskItem, parent: Nodes | undefined): Element {
  const isLoose = parent?.type === 'List' && parent.loose
  const children: ElementContent[] = []
  /** The list that takes inline content, until the next block. */
  let run: ElementContent[] | undefined
  let endsInBlock = false

  for (const child of node.children) {
    const result = state.one(child, node)
    if (isBlock(child, result)) {
      run = undefined
      for (const block of append([], result)) {
        children.push(text('\n'), block)
        endsInBlock = true
      }
    } else {
      if (!run) {
        if (isLoose || children.length > 0) children.push(text('\n'))
        run = isLoose ? [] : children
        if (isLoose) children.push(element('p', {}, run))
        endsInBlock = isLoose
      }
      append(run, result)
    }
  }
  if (endsInBlock) children.push(text('\n'))

  if (node.type === 'ListItem') return elementFor(state, node, 'li', children)
  addCheckbox(children, node.checked)
  return elementFor(state, node, 'li', children, {className: ['task-list-item']})
}

/** The box goes into the item's first paragraph, if that is how the item starts. */
function addCheckbox(children: ElementContent[], checked: boolean): void {
  const [first, second] = children
  const startsWithBlock = first?.type === 'text' && first.value === '\n'
  const isParagraph = startsWithBlock && second?.type === 'element' && second.tagName === 'p'
  const content = isParagraph ? (second.children = second.children.slice()) : children
  if (content.length > 0 && (isParagraph || !startsWithBlock)) content.unshift(text(' '))
  content.unshift(element('input', {type: 'checkbox', checked, disabled: true}, []))
}
