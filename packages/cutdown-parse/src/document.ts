import type {Document, Page} from 'cutdown-ast'
import type {Builder} from './builder.ts'
import {Flow} from './flow.ts'
import {spanOf} from './position.ts'

/** The whole tree. A Page starts at each top-level break, and at a Meta if it has one already. */
export function buildDocument(build: Builder): Document {
  const {root} = build
  const pages: Page[] = []
  let flow = new Flow(build, 0, root)
  let hasMeta = false

  function endPage(): void {
    const children = flow.finish()
    const position = children.length > 0 ? spanOf(children) : build.lines.position(0, 0)
    pages.push({type: 'Page', children, position})
  }

  for (let token; (token = build.next(root));) {
    const isMeta = token.type === 'meta'
    if (token.type === 'thematicBreak' || (isMeta && hasMeta)) {
      endPage()
      flow = new Flow(build, 0, root)
      hasMeta = false
    }
    hasMeta ||= isMeta
    flow.add(token)
  }
  endPage()
  return {type: 'Document', children: pages, position: build.position(root)}
}
