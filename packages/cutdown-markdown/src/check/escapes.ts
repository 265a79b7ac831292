import type {Document, Nodes, Text} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'

/** At the start of a line: the end of each match is a sign that would start a block, or seem to. */
const marker =
  /(?:[-*](?=[ \t]|--|$)|=(?==*(?:[ \t]|$))|[>|]|\d{1,9}\)(?= )|:(?=::)|`(?=``)|~(?=~~)|\$(?=\$\$))/y
/** The same, but no backslash covers these. */
const bareMarker = /(?:\+|[01]\.) /y
/** Anywhere: the end of each match is a sign that makes text look like Markdown's syntax. */
const lookalike =
  /`|\*(?=[\p{L}\p{N}\p{Pi}"'([¿¡][^*]{0,500}\*)|(?<![\p{L}\p{N}_])_(?=[\p{L}\p{N}\p{Pi}"'([¿¡].{0,500}?_(?![\p{L}\p{N}_]))|\[(?=\^[\w.-]+\]|[^[\]]{1,200}\]:)|<!(?=--)/gu

/**
 * In Markdown this text was plainly text. Have the writer escape it so that it is in Cutdown too,
 * and nobody need ask whether a list or an emphasis was meant.
 */
export function escapeLookalikes(parent: Document | Nodes): void {
  let above: Nodes | undefined
  for (const node of childrenOf(parent)) {
    if (node.type === 'Text') escapeText(node, !above || above.type === 'TextBreak')
    else escapeLookalikes(node)
    above = node
  }
}

function escapeText(node: Text, startsLine: boolean): void {
  const {data, value} = node
  const endAt = (pattern: RegExp, index: number): number | undefined => {
    pattern.lastIndex = index
    return pattern.test(value) ? pattern.lastIndex : undefined
  }
  if (data?.lineBreaks)
    data.lineBreaks = data.lineBreaks.filter((index) => endAt(bareMarker, index) === undefined)
  const lineStarts = (startsLine && /^(?:\* |\d{1,9}\) )/.test(value) ? [0] : []).concat(
    data?.lineBreaks ?? []
  )
  const ends = lineStarts.flatMap((index) => endAt(marker, index) ?? [])
  for (const {0: typed, index} of value.matchAll(lookalike)) ends.push(index + typed.length)
  if (ends.length > 0)
    node.data = {...data, escapes: [...new Set(ends)].map((end) => end - 1).sort((a, b) => a - b)}
}
