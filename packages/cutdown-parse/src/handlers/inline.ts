import type {ImageBlock, ImageInline, InlineContent, Link} from 'cutdown-ast'
import type {Token} from 'cutdown-tokenizer'
import type {Builder} from '../builder.ts'
import {buildInlines} from '../inlines.ts'
import type {TokenHandler} from '../options.ts'

// A node that has its position from the start is one object, where a field that is added later
// needs a second. So the handlers of the most frequent nodes set it themselves.
export const inlineHandlers: Record<string, TokenHandler<Builder>> = {
  emphasis: span('Emphasis'),
  strong: span('Strong'),
  strikethrough: span('Strikethrough'),
  doubleQuote: quote('double'),
  singleQuote: quote('single'),
  codeInline: verbatim('CodeInline'),
  mathInline: verbatim('MathInline'),
  externalLink: link('external'),
  pageLink: link('page'),
  tagLink: link('tag'),
  refLink: link('ref'),
  citeLink: link('cite'),
  imageInline: image('ImageInline'),
  imageBlock: image('ImageBlock'),
  span: (token, build) => ({type: 'Span', name: build.textIn(token), children: []}),
  variable: (token, build) => ({type: 'Variable', key: build.textIn(token)}),
  textBreak: () => ({type: 'TextBreak'})
}

/** What a span holds: trimmed, and with each run of spaces as one, however deep it stands. */
function spanText(token: Token, build: Builder): InlineContent[] {
  const outer = build.collapsesSpaces
  build.collapsesSpaces = true
  const children = buildInlines(build, token, '', true)
  build.collapsesSpaces = outer
  return children
}

function span(type: 'Emphasis' | 'Strong' | 'Strikethrough'): TokenHandler<Builder> {
  return (token, build) => ({
    type,
    children: spanText(token, build),
    position: build.position(token)
  })
}

function verbatim(type: 'CodeInline' | 'MathInline'): TokenHandler<Builder> {
  return (token, build) => ({type, value: build.textIn(token), position: build.position(token)})
}

function quote(kind: 'double' | 'single'): TokenHandler<Builder> {
  return (token, build) => ({type: 'QuoteInline', kind, children: spanText(token, build)})
}

function link(kind: Link['kind']): TokenHandler<Builder> {
  return (token, build) => {
    const children = build.inlines(token, 'destination')
    const destination = build.textIn(build.next(token)!)
    const href = kind === 'external' ? destination : ''
    const target = kind === 'external' ? '' : destination
    return {type: 'Link', kind, href, target, children, position: build.position(token)}
  }
}

function image(type: (ImageBlock | ImageInline)['type']): TokenHandler<Builder> {
  return (token, build) => {
    const children = build.inlines(token, 'destination')
    return {type, src: build.textIn(build.next(token)!), children}
  }
}
