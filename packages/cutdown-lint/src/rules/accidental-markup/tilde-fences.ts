import type {Token} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'
import type {Context} from '../../context.ts'
import {offer, type Finding} from '../../finding.ts'
import {replace} from '../../fixes.ts'
import {isUsualKey, keyOf} from '../../meta-keys.ts'

const metaOpener = /^\s*~~~\s*(?:(?:yaml|toml|json)\s*)?(?:$|\{)/i
/** How data can start in any of the formats: with a bracket, or a key and its sign. */
const dataStart = /^\s*[{[]|[:=]/
/** Blocks that a page's data stands next to. */
const boundaries = new Set<string | undefined>(['heading', 'thematicBreak', 'meta', undefined])

/**
 * An example between tildes, which is a meta block and leaves the page.
 *
 *     Put this in:⏎⏎~~~⏎port: 8080⏎~~~
 *                   ^^^
 */
export function* tildeFences(context: Context): Iterable<Finding> {
  if (!context.source.includes('~~~') || context.all('Meta').length === 0) return
  const blocks = outermostBlocksOf(context)
  /** The keys of the real Meta above. A block that repeats one is the data of a further page. */
  const known = new Set<string>()

  for (const [index, meta] of blocks.entries()) {
    if (meta.type !== 'meta') continue
    const [opener = '', ...body] = context.slice(meta).split(/\r\n?|\n/)
    const keys = body.flatMap((line) => keyOf(line) ?? [])
    const first = body.find((line) => !/^\s*(?:#|~~~|---|$)/.test(line))
    const isData = metaOpener.test(opener) && (first === undefined || dataStart.test(first))
    const isInMidText =
      !boundaries.has(blocks[index - 1]?.type) && !boundaries.has(blocks[index + 1]?.type)
    const isForeign = keys.length > 0 && !keys.some((key) => known.has(key) || isUsualKey(key))
    // At the top, a block is meant as data, and the reader of Meta says what is wrong with it.
    if ((index > 0 && !isData) || isAnnounced(meta, context) || (isInMidText && isForeign)) {
      yield findingOf(meta, context)
    } else {
      for (const key of keys) known.add(key)
    }
  }
}

function outermostBlocksOf({tokens}: Context): Token[] {
  const blocks: Token[] = []
  for (const token of tokens) {
    if (token.start >= (blocks.at(-1)?.end ?? 0) && !isGap(token)) blocks.push(token)
  }
  return blocks
}

function isAnnounced(meta: Token, context: Context): boolean {
  const line = context.lineIndex(meta.start)
  const lead = context.line(line - 2).trim()
  return /[:：]$/.test(lead) && !lead.startsWith('#') && context.line(line - 1).trim() === ''
}

function findingOf(meta: Token, context: Context): Finding {
  const {start} = meta
  const end = start + context.slice(meta).trimEnd().length
  const place = {start, end: start + 3}
  const isClosed =
    context.lineIndex(end) > context.lineIndex(start) && context.source.endsWith('~~~', end)
  const change = {
    edits: [replace(place, '```'), replace({start: end - 3, end}, '```')],
    makes: [{...meta, type: 'codeBlock'}]
  }
  return {
    place,
    reason: 'Tildes fence a meta block, so this does not show as code',
    note: "Type three backticks in place of the tildes. If it is the page's data, move it to the top.",
    ...offer(isClosed ? change : undefined, false, 'Make it a code block'),
    mutes: {start, end, rules: ['meta-value']}
  }
}
