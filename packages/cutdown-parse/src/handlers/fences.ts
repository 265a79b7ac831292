import type {Meta} from 'cutdown-ast'
import {markLanguage} from 'cutdown-ast/internal'
import type {Token} from 'cutdown-tokenizer'
import type {Builder} from '../builder.ts'
import type {TokenHandler} from '../options.ts'

interface Fence {
  /** The text on the opening line. */
  info: Token | undefined
  /** The content, its lines joined by `\n`; none if there is no line. */
  value: string | undefined
}

export const fenceHandlers: Record<string, TokenHandler<Builder>> = {
  codeBlock(token, build) {
    const {info, value = ''} = readFence(token, build)
    const position = build.position(token)
    if (!info) return {type: 'CodeBlock', language: 'text', value, position}
    return markLanguage({type: 'CodeBlock', language: build.slice(info), value, position})
  },

  mathBlock: (token, build) => ({type: 'MathBlock', value: readFence(token, build).value ?? ''}),

  meta(token, build) {
    const {info, value} = readFence(token, build)
    const chain = build.takeChain()
    if (chain) build.attributes.deal(chain, [])
    const format = info ? metaFormat(info, build) : 'yaml'
    return {type: 'Meta', format, value: value === undefined ? '' : `${value}\n`}
  },

  metaText(token, build) {
    const {value = ''} = readFence(token, build)
    return {type: 'Paragraph', children: [{type: 'Text', value, position: build.position(token)}]}
  }
}

function metaFormat(info: Token, build: Builder): Meta['format'] {
  const format = build.slice(info).toLowerCase()
  if (format === 'yaml' || format === 'toml' || format === 'json') return format
  const reason = 'A meta block is `yaml`, `toml` or `json`; a code block takes backticks'
  build.report(info, 'unknown-meta-format', reason, 'It is read as YAML.')
  return 'yaml'
}

function readFence(token: Token, build: Builder): Fence {
  const {source} = build
  let info: Token | undefined
  let hasLine = false
  // The value is `joined` and then the source from `start` to `end`, so that content with no
  // indentation and no CR is a single slice.
  let joined = ''
  let start = token.start
  let end = token.start
  // A line ending counts once a line of content follows it, which the closing line is not.
  let ending: Token | undefined

  function startLine(): void {
    if (!ending) return
    if (hasLine && ending.start === end && source[end] === '\n') {
      end++
    } else {
      if (hasLine) joined += `${source.slice(start, end)}\n`
      start = end = ending.end
    }
    hasLine = true
    ending = undefined
  }

  for (let part; (part = build.next(token));) {
    if (part.type === 'literal') {
      startLine()
      if (part.start > end) {
        joined += source.slice(start, end)
        start = part.start
      }
      end = part.end
      hasLine = true
    } else if (part.type === 'lineEnding' || part.type === 'lineEndingBlank') {
      startLine()
      ending = part
    } else if (part.type === 'marker') {
      ending = undefined
    } else if (part.type === 'info') {
      info = part
    }
  }
  startLine()
  return {info, value: hasLine ? joined + source.slice(start, end) : undefined}
}
