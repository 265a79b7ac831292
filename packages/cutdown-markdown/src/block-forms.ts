import type {Attribute} from 'cutdown-ast'
import {calloutNames} from 'cutdown-rehype/internal'
import {spanning} from 'cutdown-remark/internal'
import type {RootContent} from 'mdast'
import {
  classes,
  flag,
  namedBlock,
  paragraph,
  text,
  withAttributes,
  type NamedBlock
} from './nodes.ts'

/** A note, a warning or the like. A type that Cutdown has no style for is a note with that class. */
export function callout(
  type: string,
  title: readonly RootContent[],
  body: readonly RootContent[],
  attributes: readonly Attribute[]
): NamedBlock {
  const name = type.toLowerCase()
  if (isCalloutName(name)) return namedBlock(name, title, body, attributes)
  const label = title.length > 0 ? title : [text(type.charAt(0).toUpperCase() + type.slice(1))]
  return namedBlock('note', label, body, [classes(name), ...attributes])
}

export function isCalloutName(name: string): boolean {
  return Object.values(calloutNames).some((names) => names.includes(name))
}

/** The attributes of a callout that folds. */
export function folding(isOpen: boolean): Attribute[] {
  return isOpen ? [flag('collapsible'), flag('open')] : [flag('collapsible')]
}

/** Put each run of tabs into a `:::tabs`. One of `starters` begins a new run. */
export function groupTabs(
  nodes: readonly RootContent[],
  isLoose: (node: RootContent) => boolean,
  starters: ReadonlySet<RootContent>
): RootContent[] {
  const result: RootContent[] = []
  let group: NamedBlock | undefined
  for (const node of nodes) {
    if (!isLoose(node)) {
      group = undefined
      result.push(node)
      continue
    }
    if (!group || starters.has(node)) result.push((group = namedBlock('tabs', [], [])))
    group.children.push(node)
    group.position = spanning(group.position, node.position)
  }
  return result
}

/** The term of a definition list. Its definitions are `:::definition` blocks below it. */
export function term(children: readonly RootContent[]): RootContent {
  const isStrong = children.some((child) => child.type === 'strong')
  const content = isStrong ? children : [{...paragraph(children), type: 'strong' as const}]
  return withAttributes(paragraph(content), [classes('term')])
}

/** A name as Cutdown can spell it. */
export function asName(name: string): string {
  return name.replace(/[^\w.-]/gu, '-')
}
