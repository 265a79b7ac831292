import {tooDeep} from 'cutdown-tokenizer/internal'
import type {Definition, FootnoteDefinition, Nodes} from 'mdast'

/** What must be known of a whole tree before any of it is imported. */
export interface Survey {
  /** The first link definition of each label, which is the one that counts in Markdown. */
  definitions: Map<string, Definition>
  /** The labels that links and images refer to. */
  references: Set<string>
  footnotes: FootnoteDefinition[]
}

/** Parents that Cutdown does not count as a level of nesting. */
const frames = new Set(['heading', 'list', 'paragraph', 'table', 'tableCell', 'tableRow'])
/** A table, a row and a cell. More frames in a row than that are not Markdown, and do count. */
const mostFrames = 3

/** Gather the definitions, and refuse a tree that is too deep before anything recurses into it. */
export function survey(nodes: readonly Nodes[], maxDepth: number): Survey {
  const result: Survey = {definitions: new Map(), references: new Set(), footnotes: []}

  function walk(siblings: readonly Nodes[], outerDepth: number, frameRun: number): void {
    const sections: number[] = []
    for (const node of siblings) {
      note(node, result)
      if (node.type === 'heading') {
        while (sections.length > 0 && sections.at(-1)! >= node.depth) sections.pop()
        sections.push(node.depth)
      }
      if (!('children' in node)) continue
      const isFrame = frames.has(node.type) && frameRun < mostFrames
      const depth = outerDepth + sections.length + (isFrame ? 0 : 1)
      if (depth > maxDepth) throw tooDeep(maxDepth, node.position?.start ?? {line: 1, column: 1})
      walk(node.children, depth, isFrame ? frameRun + 1 : 0)
    }
  }

  walk(nodes, 0, 0)
  return result
}

/** Labels match in any letter case. */
export function labelKey({identifier}: {identifier: string}): string {
  return identifier.toUpperCase()
}

function note(node: Nodes, {definitions, references, footnotes}: Survey): void {
  if (node.type === 'footnoteDefinition') {
    footnotes.push(node)
  } else if (node.type === 'linkReference' || node.type === 'imageReference') {
    references.add(labelKey(node))
  } else if (node.type === 'definition' && !definitions.has(labelKey(node))) {
    definitions.set(labelKey(node), node)
  }
}
