import type {ImageBlock, ImageInline, InlineContent, Link} from 'cutdown-ast'
import type {Token} from 'cutdown-tokenizer'
import type {Builder} from '../builder.ts'
import {buildInlines} from '../inlines.ts'
import type {TokenHandler} from '../options.ts'

export const inlineHandlers: Record<string, TokenHandler<Builder>> = {
  emphasis: (token, build) => ({type: 'Emphasis', children: spanText(token, build)}),
  strong: (token, build) => ({type: 'Strong', children: spanText(token, build)}),
  strikethrough: (token, build) => ({type: 'Strikethrough', children: spanText(token, build)}),
  doubleQuote: quote('double'),
  singleQuote: quote('single'),
  codeInline: (token, build) => ({type: 'CodeInline', value: build.text(token)}),
  mathInline: (token, build) => ({type: 'MathInline', value: build.text(token)}),
  externalLink: link('external'),
  pageLink: link('page'),
  tagLink: link('tag'),
  refLink: link('ref'),
  citeLink: link('cite'),
  imageInline: image('ImageInline'),
  imageBlock: image('ImageBlock'),
  span: (token, build) => ({type: 'Span', name: build.text(token), children: []}),
  variable: (token, build) => ({type: 'Variable', key: build.text(token)}),
  textBreak: () => ({type: 'TextBreak'})
}

/** What a span holds: trimmed, and with each run of spaces as one, however deep it stands. */
function spanText(token: Token, build: Builder): InlineContent[] {
  const outer = build.collapsesSpaces
  build.collapsesSpaces = true
  const children = buildInlines(build, token, undefined, true)
  build.collapsesSpaces = outer
  return children
}

function quote(kind: 'double' | 'single'): TokenHandler<Builder> {
  return (token, build) => ({type: 'QuoteInline', kind, children: spanText(token, build)})
}

function link(kind: Link['kind']): TokenHandler {
  return (token, build) => {
    const children = build.inlines(token, 'destination')
    const destination = build.text(build.next(token)!)
    return kind === 'external'
      ? {type: 'Link', kind, href: destination, target: '', children}
      : {type: 'Link', kind, href: '', target: destination, children}
  }
}

function image(type: (ImageBlock | ImageInline)['type']): TokenHandler {
  return (token, build) => {
    const children = build.inlines(token, 'destination')
    return {type, src: build.text(build.next(token)!), children}
  }
}
