import type {FileRef, FileRefGroup, List, ListItem, TaskItem} from 'cutdown-ast'
import {titleOf} from 'cutdown-ast/internal'
import {asBlocks, attr, div, span, text} from '../elements.ts'
import type {Handlers, State} from '../state.ts'
import type {PandocBlock, PandocElement, PandocInline} from '../types.ts'

export const blockHandlers: Handlers = {
  Page(node, state) {
    state.page = node
    return state.blocks(node)
  },

  // `metaOf` reads them.
  Meta: () => [],

  Section(node, state) {
    const id = state.headingIds.get(node) ?? ''
    const content = trimEnd(state.inlines(node.children[0]))
    const header: PandocBlock = {t: 'Header', c: [node.level, [id, [], []], content]}
    const body = asBlocks(state.all(node.children.slice(1)), 'Para')
    return state.withAttributes([header], node).concat(body)
  },

  Paragraph: (node, state) => ({t: 'Para', c: state.inlines(node)}),
  QuoteBlock: (node, state) => ({t: 'BlockQuote', c: state.blocks(node)}),
  ThematicBreak: () => ({t: 'HorizontalRule'}),
  RefDefinition: (node, state) => state.notes.leftOver(node),
  MathBlock: ({value}) => ({t: 'Para', c: [{t: 'Math', c: [{t: 'DisplayMath'}, value]}]}),

  CodeBlock({language, value}) {
    const [, name = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(language) ?? []
    const classes = name && name !== 'text' ? [name] : []
    return {t: 'CodeBlock', c: [['', classes, rest ? [['data-meta', rest]] : []], value]}
  },

  NamedBlock(node, state) {
    const title = titleOf(node)
    if (!title) return div(attr(node.name), state.blocks(node))
    // Not a Div of the class `title`, which the reStructuredText writer leaves out.
    const label = span(attr('title'), [{t: 'Strong', c: state.inlines(title)}])
    const heading = state.withAttributes([{t: 'Para', c: [label]}], title)
    return div(attr(node.name), asBlocks(heading.concat(state.all(node.children.slice(1))), 'Para'))
  },

  List(node, state) {
    const items = node.children.map((child) => item(child, node, state))
    if (node.kind !== 'numbered') return {t: 'BulletList', c: items}
    return {t: 'OrderedList', c: [[node.start ?? 1, {t: 'Decimal'}, {t: 'Period'}], items]}
  },

  FileRefGroup(node, state) {
    const lines = node.children.flatMap((child) =>
      child.type === 'FileRef' ? fileLine(child, node.group, state) : state.one(child)
    )
    return div(attr('file-group'), asBlocks(lines, 'Para'))
  },

  FileRef: (node, state) => fileLine(node, undefined, state)
}

/** A heading keeps the spaces at its end, which would show in a table of contents. */
function trimEnd(inlines: PandocInline[]): PandocInline[] {
  return inlines.at(-1)?.t === 'Space' ? inlines.slice(0, -1) : inlines
}

function item(node: ListItem | TaskItem, list: List, state: State): PandocBlock[] {
  const blocks = asBlocks(state.all(node.children), list.loose ? 'Para' : 'Plain')
  if (node.type === 'TaskItem') {
    // Pandoc's writers know a task by these two characters.
    const box = text(node.checked ? '☒ ' : '☐ ')
    const [first] = blocks
    if (first?.t === 'Para' || first?.t === 'Plain') first.c = box.concat(first.c)
    else blocks.unshift({t: 'Plain', c: box})
  }
  if (!node.attributes?.length) return blocks
  return asBlocks(state.withAttributes([div(attr(), blocks)], node), 'Para')
}

/** An image is shown. Any other file is a link, since print can play no video. */
function fileLine(
  node: FileRef,
  group: FileRefGroup['group'] | undefined,
  state: State
): PandocElement[] {
  const typed = node.fragment ? `${node.path}#${node.fragment}` : node.path
  const url = state.safeUrl(typed, node) ?? ''
  const path = node.path.slice(0, node.path.length - node.query.length)
  const element: PandocInline =
    group === 'image'
      ? {t: 'Image', c: [attr(), text(path.slice(path.lastIndexOf('/') + 1)), [url, '']]}
      : {t: 'Link', c: [attr(), text(typed), [url, '']]}
  return asBlocks(state.withAttributes([element], node), 'Para')
}
