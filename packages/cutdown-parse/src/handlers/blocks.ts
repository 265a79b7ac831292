import type {Attributed, FileRef, Heading, Paragraph} from 'cutdown-ast'
import type {QuoteBlock, RefDefinition, Section} from 'cutdown-ast'
import {skipRun} from 'cutdown-tokenizer/internal'
import {lastInline} from '../attributes.ts'
import type {Builder} from '../builder.ts'
import type {TokenHandler} from '../options.ts'

export const blockHandlers: Record<string, TokenHandler<Builder>> = {
  paragraph(token, build) {
    const children = build.inlines(token)
    const node: Paragraph = {type: 'Paragraph', children, position: build.position(token)}
    if (!build.chain) return node
    const quotes: Attributed[] = []
    for (let quote = build.quotes; quote; quote = quote.outer) quotes.push(quote.node)
    dealAfterText(build, node, quotes.reverse())
    return node
  },

  refDefinition(token, build) {
    const id = build.slice(build.find(token, 'name')!)
    const content = build.find(token, 'content')
    const children = content ? build.inlines(content) : []
    const node: RefDefinition = {type: 'RefDefinition', id, children}
    dealAfterText(build, node, [])
    return node
  },

  heading(token, build) {
    const level = skipRun(build.source, token.start) - token.start
    const children = build.inlines(token)
    const heading: Heading = {type: 'Heading', children, position: build.position(token)}
    const node: Section = {type: 'Section', level, children: [heading]}
    const chain = build.takeChain()
    if (chain) build.attributes.deal(chain, [node], lastInline(children))
    return node
  },

  quoteBlock(token, build) {
    const node: QuoteBlock = {type: 'QuoteBlock', children: []}
    node.children = build.blocks(token, {node, outer: build.quotes})
    return node
  },

  namedBlock(token, build) {
    const name = build.slice(build.find(token, 'name')!)
    return {type: 'NamedBlock', name, children: build.blocks(token)}
  },

  thematicBreak: () => ({type: 'ThematicBreak'}),

  fileRef(token, build) {
    const node: FileRef = {type: 'FileRef', path: '', query: '', fragment: ''}
    for (let part; (part = build.next(token));) {
      if (part.type === 'filePath') node.path = build.slice(part)
      else if (part.type === 'fileQuery') node.path += node.query = build.slice(part)
      else if (part.type === 'fileFragment') node.fragment = build.slice(part)
    }
    return node
  }
}

/** Deal out the chain of a paragraph or definition that stands directly in `quotes`. */
function dealAfterText(
  build: Builder,
  node: Paragraph | RefDefinition,
  quotes: Attributed[]
): void {
  const chain = build.takeChain()
  if (!chain) return
  const inline = lastInline(node.children)
  // One block on the line of a node that takes it is that node's: `::mark {#a}`.
  const isInlinesOwn =
    quotes.length === 0 &&
    chain.length === 1 &&
    inline?.position!.end.line === build.lines.point(chain[0]!.start).line
  build.attributes.deal(chain, isInlinesOwn ? [] : [...quotes, node], inline)
}
