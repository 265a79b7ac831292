import type {Document, Page} from 'cutdown-ast'
import type {Token} from 'cutdown-tokenizer'
import type {Builder} from './builder.ts'
import {Flow, type ReplaceBlock} from './flow.ts'
import {spanOf} from './position.ts'

/**
 * The whole tree. A Page starts at each top-level break, and at a Meta if it has one already.
 * `hasMeta` says so of the first Page, for a stream that goes on with one.
 */
export function buildDocument(
  build: Builder,
  batches: Iterable<Token[]>,
  replaceBlock?: ReplaceBlock,
  hasMeta: boolean = false
): Document {
  const {root} = build
  const pages: Page[] = []
  let flow = new Flow(build, 0, root, replaceBlock)

  for (const batch of batches) {
    build.cursor.load(batch)
    for (let token; (token = build.next(root));) {
      const isMeta = token.type === 'meta'
      if (token.type === 'thematicBreak' || (isMeta && hasMeta)) {
        pages.push(page(flow, build))
        flow = new Flow(build, 0, root, replaceBlock)
        hasMeta = false
      }
      hasMeta ||= isMeta
      flow.add(token)
    }
  }
  pages.push(page(flow, build))
  return {type: 'Document', children: pages, position: build.position(root)}
}

function page(flow: Flow, build: Builder): Page {
  const children = flow.finish()
  const position = children.length > 0 ? spanOf(children) : build.lines.position(0, 0)
  build.countNode(position.start.offset!)
  return {type: 'Page', children, position}
}
