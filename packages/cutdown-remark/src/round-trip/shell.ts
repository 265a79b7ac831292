import type {Attributed} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type * as Md from 'mdast'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {fromMdast} from '../import/from-mdast.ts'
import {copyOf, update} from './fields.ts'
import type {MdastNode} from './snapshot.ts'

/** The mdast parents that become one Cutdown parent. */
const parentTypes = new Set([
  'blockquote',
  'containerDirective',
  'delete',
  'emphasis',
  'footnoteDefinition',
  'heading',
  'link',
  'linkReference',
  'paragraph',
  'strong'
])

/** Stands in for children, and for the text around an inline node: the import drops what is empty. */
const filler: Md.InlineCode = {type: 'inlineCode', value: 'x'}

/** Imports single mdast nodes without their children, which may have origins of their own. */
export class ShellImporter {
  readonly #definitions = new Map<string, Md.Definition>()

  constructor(root: MdastNode) {
    const visit = (node: MdastNode): void => {
      const definition = node as Md.Nodes
      if (definition.type === 'definition' && !this.#definitions.has(keyOf(definition))) {
        this.#definitions.set(keyOf(definition), definition)
      }
      node.children?.forEach(visit)
    }
    visit(root)
  }

  /** What a node is in Cutdown. If that has children, they are to be replaced. */
  import(
    node: MdastNode,
    isInline: boolean,
    report?: {file: VFile; place: Position | undefined}
  ): Attributed[] {
    // The import of an image would look up its position in the file, and expect Markdown there.
    const shell = {...shellOf(node), position: 'alt' in node ? undefined : report?.place}
    const block = isInline ? {type: 'paragraph', children: [filler, shell, filler]} : shell
    const definition = 'referenceType' in node && this.#definitions.get(keyOf(node))
    const blocks = importBlocks(definition ? [block, definition] : [block], report?.file)
    const made = isInline ? blocks.slice(0, 1).flatMap(childrenOf).slice(1, -1) : blocks
    return made.map((each: Attributed) => update(copyOf(each), {attributes: each.attributes}))
  }
}

/** Whether the import makes one parent of a node. */
export function isKnownParent({type}: MdastNode): boolean {
  return parentTypes.has(type)
}

/** Whether Cutdown needs blank lines between the blocks of an item. */
export function needsBlankLines(item: MdastNode): boolean {
  const children = item.children?.map((child) =>
    child.type === 'list' ? listOf([shellOf({type: 'paragraph'})]) : shellOf(child)
  )
  const [list] = importBlocks([listOf(children ?? [], Reflect.get(item, 'spread') === true)])
  return list !== undefined && Reflect.get(list, 'loose') === true
}

function listOf(children: MdastNode[], spread = false): MdastNode {
  const item = {type: 'listItem', spread, children}
  return {type: 'list', children: [item]}
}

function shellOf(node: MdastNode): MdastNode {
  const shell = update(node, {data: undefined})
  if (isKnownParent(node)) return {...shell, children: [filler]}
  return node.children ? {...shell, children: []} : shell
}

function importBlocks(children: MdastNode[], file?: VFile): Attributed[] {
  return fromMdast({type: 'root', children} as Md.Root, {file}).children.flatMap(childrenOf)
}

function keyOf(node: object): string {
  return String(Reflect.get(node, 'identifier')).toUpperCase()
}
