import type {Document} from 'cutdown-ast'
import {visitParents} from 'unist-util-visit-parents'
import type {Call} from '../arguments.ts'

/** Turn each Variable that `--var` names into its text. */
export function fillVariables(tree: Document, {variables}: Call): void {
  const values = new Map(variables)
  if (values.size === 0) return
  visitParents(tree, 'Variable', (node) => {
    const value = values.get(node.key)
    if (value !== undefined) Object.assign(node, {type: 'Text', value: value.replace(/\s/g, ' ')})
  })
}
