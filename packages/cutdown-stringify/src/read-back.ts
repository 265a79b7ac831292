import type {Node} from 'cutdown-ast'
import {isBlock, isInline, isItem} from './block/flatten.ts'
import type {BlockSerializer} from './block/serializer.ts'
import {differingField} from './compare.ts'
import {parsedChildrenOf, type ParsedNode} from './parsed.ts'
import type {State} from './state.ts'

/** Why a node of a type may be read as something else, or in another parent. */
const rules: Record<string, string> = {
  FileRef: 'A path starts with `/`, and a file of a known kind of media stands in a FileRefGroup.',
  FileRefGroup: 'A group holds files of its one kind of media, and more than a lone ImageBlock.',
  List: 'A list runs into the one before it, unless their kinds differ or it starts at column 0.',
  ListItem: 'The kind of a List decides the type of its items.',
  Meta: 'A Page has room for one Meta, outside every container.',
  Paragraph: 'The text of an item is in Paragraphs exactly if a blank line parts the item.',
  TaskItem: 'The kind of a List decides the type of its items.',
  ThematicBreak: 'Outside every container, a ThematicBreak starts a Page.'
}

const sectionRule = 'A Section holds all that follows it, up to a heading of its level or above.'
const textRule = 'Text stands outside a Paragraph only in an item that no blank line parts.'

interface Found {
  node: Node
  parent: Node
}

/**
 * Given the parse of what was written, report each block that did not come back as it was. Text
 * needs no check here: it was proofread as it was written.
 */
export function readBack(parsed: ParsedNode, {state, lines, written}: BlockSerializer): void {
  const found = blocksByLine(parsed, state)
  /** What each node that was written has become. */
  const results = new Map<Node, Node>()
  /** One misplaced block takes those after it along. */
  const brokenParents = new Set<Node>()
  let line = 0

  for (const {node, parent, line: from} of written) {
    if (brokenParents.has(parent)) {
      brokenParents.add(node)
      continue
    }
    line = Math.max(line, from)
    while (state.allowsComments && /^ *#/.test(lines.list[line] ?? '')) line++
    const isText = isInline(node, state)
    if (isText ? !isItem(parent) : !isStructure(node, state)) continue

    const candidates = found.get(`${line + 1} ${isText ? 'Paragraph' : node.type}`)
    if (isText) {
      if (candidates) state.cannotWrite(parent, `the text of this ${parent.type} bare`, textRule)
      continue
    }

    const match = candidates?.shift()
    if (match?.parent.type === parent.type && !results.has(parent))
      results.set(parent, match.parent)
    if (!match || match.parent !== results.get(parent)) {
      const rule = match?.parent.type === 'Section' ? sectionRule : rules[node.type]
      state.cannotWrite(node, `a ${node.type} in this place`, rule ?? 'It is read differently.')
      brokenParents.add(node)
      if (match && match.parent.type !== 'FileRefGroup') results.set(parent, match.parent)
      continue
    }

    results.set(node, match.node)
    const field = differingField(match.node, {...match.node, ...node})
    if (field) {
      const value = JSON.stringify(Reflect.get(match.node, field)) ?? 'absent'
      const note = value.length < 80 ? `It is read back as ${value}.` : 'It is read back changed.'
      state.cannotWrite(node, `the \`${field}\` of this ${node.type} as it is`, note)
    }
  }
}

function isStructure(node: Node, state: State): boolean {
  return isBlock(node, state) || isItem(node) || node.type === 'Row' || node.type === 'Page'
}

/** Blocks by their first line and their type, from the outermost in. */
function blocksByLine(tree: ParsedNode, state: State): Map<string, Found[]> {
  const found = new Map<string, Found[]>()
  function visit(parent: ParsedNode): void {
    for (const node of parsedChildrenOf(parent)) {
      if (!isStructure(node, state)) continue
      const key = `${node.position.start.line} ${node.type}`
      if (!found.get(key)?.push({node, parent})) found.set(key, [{node, parent}])
      visit(node)
    }
  }
  visit(tree)
  return found
}
