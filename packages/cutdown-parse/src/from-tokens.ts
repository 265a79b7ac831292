import type {Document} from 'cutdown-ast'
import {tokenize, type Problem, type Token, type Tokens} from 'cutdown-tokenizer'
import {LineTable} from 'cutdown-tokenizer/internal'
import {documentType, fromMicromarkType} from './micromark-names.ts'
import type {FromCutdownOptions} from './options.ts'
import {build, reportingRefusal} from './parse.ts'

/** What `fromTokens` reads of a micromark token. */
export interface MicromarkToken {
  type: string
  start: {offset: number}
  end: {offset: number}
  /** On the `cutdownDocument` token: the faults that the grammar found. */
  problems?: Problem[] | undefined
}

/** What `fromTokens` reads of a micromark event. */
export type MicromarkEvent = readonly [
  kind: 'enter' | 'exit',
  token: MicromarkToken,
  context: {sliceSerialize(token: Pick<MicromarkToken, 'start' | 'end'>): string}
]

/**
 * Build the tree from the result of `tokenize`, or from the events that micromark makes with
 * `cutdownSyntax`. Give it the extensions that the tokens were made with.
 *
 * @throws A fatal `VFileMessage` for nesting that passes the limit.
 */
export function fromTokens(
  input: Tokens | readonly MicromarkEvent[],
  options?: FromCutdownOptions | null
): Document {
  const {source, list, problems} = 'list' in input ? input : fromEvents(input)
  const lines = new LineTable(source, list[0]?.type === 'byteOrderMark')
  const scanned = {source, lines, batches: [list], problems}
  return reportingRefusal(options?.file, () => build(scanned, options ?? {}, false)).tree
}

function fromEvents(
  events: readonly MicromarkEvent[]
): Pick<Tokens, 'source' | 'list' | 'problems'> {
  const root = events.find(([, token]) => token.type === documentType)
  if (!root) {
    // micromark keeps a document of only blank lines to itself.
    const source = events
      .map(([kind, token, context]) => (kind === 'enter' ? context.sliceSerialize(token) : ''))
      .join('')
    if (!/[^ \t\n\r]/.test(source)) return tokenize(source)
    throw new TypeError('Expected the result of `tokenize`, or events made with `cutdownSyntax`')
  }

  const list: Token[] = []
  for (const [kind, token] of events) {
    const type = kind === 'enter' && token !== root[1] && fromMicromarkType(token.type)
    if (type) list.push({type, start: token.start.offset, end: token.end.offset})
  }
  return {source: root[2].sliceSerialize(root[1]), list, problems: root[1].problems ?? []}
}
