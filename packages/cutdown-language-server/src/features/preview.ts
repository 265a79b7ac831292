import {serialize} from 'cutdown-html/internal'
import {callouts, toHast} from 'cutdown-rehype'
import {addHeadingIds, visitElements} from 'cutdown-rehype/internal'
import type {Snapshot} from '../snapshot.ts'

/**
 * The HTML of a document, where each element has the line that it starts on, from 0, as
 * `data-line`. A project's settings cannot turn the safeguards off here.
 */
export function preview(document: Snapshot): string {
  const root = toHast(document.tree, {
    ...document.configuration.settings,
    allowDangerousAttributes: false,
    allowDangerousProtocol: false,
    blocks: callouts,
    file: document.toFile()
  })
  addHeadingIds(root)
  visitElements(root, ({position, properties}) => {
    properties.dataLine = position && position.start.line - 1
  })
  return serialize(root)
}
