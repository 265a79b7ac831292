import type {Document} from 'cutdown-ast'
import {expectNode} from 'cutdown-ast/internal'
import type {Root} from 'mdast'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {flow} from '../export/flow.ts'
import type {MdastExtension} from '../export/options.ts'
import {placed} from '../nodes.ts'
import {changedData} from './fields.ts'
import {ReversibleExporter} from './reversible-exporter.ts'
import {restorePages} from './pages.ts'
import {Restorer} from './restorer.ts'
import {Snapshot, type MdastNode} from './snapshot.ts'

/** The mdast of a Cutdown tree, and the way back. */
export interface RoundTrip {
  mdast: Root
  /** Change the Cutdown tree as plugins have changed the mdast. */
  bringBack: (changed: Node, file: VFile) => void
}

/**
 * Export a tree so that changes to the mdast can be brought back.
 *
 * Each mdast node is numbered and remembers the Cutdown node that it was made from, its origin. On
 * the way back the origin is used again, with only those fields replaced that a plugin has changed.
 * So nothing depends on what mdast can say. Nodes that plugins have added are imported.
 */
export function startRoundTrip(tree: Document, extensions: readonly MdastExtension[]): RoundTrip {
  expectNode(tree)
  const exporter = new ReversibleExporter(tree, {extensions})
  const mdast: Root = placed({type: 'root', children: flow([tree], exporter, Infinity)}, tree)
  const snapshot = new Snapshot(mdast, exporter.origins)

  return {
    mdast,
    bringBack(changed: MdastNode, file) {
      expectNode(changed, 'Markdown')
      const restorer = new Restorer(snapshot.match(changed), changed, file)
      tree.children = restorePages(restorer.flatBlocks(changed), tree.children, restorer)
      const data = changedData(changed, undefined)
      if (data) tree.data = {...tree.data, ...data}
    }
  }
}
