import type {NamedBlock, Span, Table, Variable} from 'cutdown-ast'
import {markAsTitle} from 'cutdown-ast/internal'
import {
  childrenAsLines,
  defaultHandlers,
  madeFrom,
  nestSections,
  placed,
  type Handlers
} from 'cutdown-remark/internal'
import {classes, span, text, withAttributes} from './nodes.ts'

const {blocks, inlines} = defaultHandlers
const widestFilledTable = 32

/** The importer's handlers, with those for the nodes that the dialects add. */
export const handlers: Handlers = {
  blocks: {
    ...blocks,
    namedBlock(node, importer) {
      const children = nestSections(importer.blocks(node.children))
      const [first] = children
      if (first?.type === 'Paragraph') {
        if (node.children[0]?.data?.isTitle) markAsTitle(first)
        // Else the body of `<div>text</div>` would count as a title, for the line that it is on.
        else if (first.position?.start.line === node.position?.start.line) delete first.position
      }
      return [{type: 'NamedBlock', name: node.name, children} satisfies NamedBlock]
    },

    comment(node, importer) {
      importer.addComment(node.value)
      return []
    },
    table(node, importer, isTopLevel) {
      const result = blocks.table?.(node, importer, isTopLevel) ?? []
      const [table] = result
      if (table?.type !== 'Table') return result
      fillShortRows(table)
      if (node.data?.isHeadless) removeHead(table)
      return result
    }
  },
  inlines: {
    ...inlines,
    namedBlock: childrenAsLines,
    comment: (node, importer) => importer.addComment(node.value),
    span: (node, _, build) =>
      build.leaf(madeFrom<Span>({type: 'Span', name: node.name, children: []}, node), ''),
    variable: (node, _, build) =>
      build.leaf(placed<Variable>({type: 'Variable', key: node.value}, node), node.value),
    quoted(node, importer, build) {
      const fill = (): void => importer.addInlines(node.children, build)
      if (!build.isIn('QuoteInline'))
        return build.span(madeFrom({type: 'QuoteInline', kind: 'double', children: []}, node), fill)
      importer.addInlines([text('‘'), ...node.children, text('’')], build)
    },
    styled(node, importer, build) {
      const types = ['Emphasis', 'Strong'] as const
      // Cutdown has no span inside one of its kind.
      const type = (node.name === 'mark' ? types.toReversed() : types).find(
        (type) => !build.isIn(type)
      )
      const fill = (): void => importer.addInlines(node.children, build)
      if (type)
        return build.span(
          madeFrom({type, children: []}, withAttributes(node, [classes(node.name)])),
          fill
        )
      importer.report(
        node,
        'Cutdown has no third kind of emphasis',
        'The text is kept, after a space.'
      )
      build.text(' ', node)
      fill()
    },
    break(node, importer, build) {
      if (build.takesBreaks) build.hardBreak(node)
      else importer.addInlines([text(' '), placed(span('br'), node), text(' ')], build)
    }
  }
}

/** As Markdown does, up to the width of the head. */
function fillShortRows({children: rows}: Table): void {
  const width = rows[0]?.children.length ?? 0
  // A wide head above many empty rows would make the table quadratic in its source.
  if (width > widestFilledTable) return
  rows.forEach(({children: cells}, index) => {
    while (cells.length < width) {
      cells.push({type: 'Cell', row: index - 1, column: cells.length, children: []})
    }
  })
}

function removeHead(table: Table): void {
  table.kind = 'simple'
  table.align.fill('left')
  table.children.forEach((row, index) => {
    delete row.head
    for (const cell of row.children) cell.row = index
  })
}
