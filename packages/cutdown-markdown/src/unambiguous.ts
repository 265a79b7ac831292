import type {Document, Nodes, Text} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {addComments} from 'cutdown-remark/internal'

/** At the start of a line: the end of each match is a sign that would start a block, or seem to. */
const marker =
  /(?:[-*](?=[ \t]|--|$)|=(?==*(?:[ \t]|$))|[>|]|\d{1,9}\)(?= )|:(?=::)|`(?=``)|~(?=~~)|\$(?=\$\$))/y
/** The same, but no backslash covers these. */
const bareMarker = /(?:\+|[01]\.) /y
/** Anywhere: the end of each match is a sign that makes text look like Markdown's syntax. */
const lookalike =
  /`|\*(?=[\p{L}\p{N}\p{Pi}"'([¿¡][^*]{0,500}\*)|(?<![\p{L}\p{N}_])_(?=[\p{L}\p{N}\p{Pi}"'([¿¡].{0,500}?_(?![\p{L}\p{N}_]))|\[(?=\^[\w.-]+\]|[^[\]]{1,200}\]:)|<!(?=--)/gu
const htmlLike =
  /<\/?[a-z][\w-]*(?:\s[^<>]*)?\/?>|<(?:[a-z]+:|[\w.+-]+@)[^\s<>]+>|&(?:[a-z][a-z\d]{1,9}|#x?[\da-f]{1,7});/i

/**
 * In Markdown this text was plainly text. Leave notes for the writer so that it is in Cutdown too,
 * and `cutdown check` has no reason to ask whether a list or a tag was meant.
 */
export function keepUnambiguous(parent: Document | Nodes): void {
  let above: Nodes | undefined
  for (const node of childrenOf(parent)) {
    if (node.type === 'Text') escapeLookalikes(node, !above || above.type === 'TextBreak')
    else keepUnambiguous(node)
    const isSecondList = node.type === 'List' && above?.type === 'List' && above.kind === node.kind
    if (isSecondList && !node.data?.commentsBefore)
      addComments(node, 'commentsBefore', [' lint ignore split-list'])
    if (
      /^(?:ListItem|Paragraph|RefDefinition|Section|Table|TaskItem)$/.test(node.type) &&
      htmlLike.test(ownText(node))
    ) {
      // No backslash covers `<` or `&`.
      addComments(node, 'commentsBefore', [' lint ignore markdown-syntax'])
    }
    above = node
  }
}

function escapeLookalikes(node: Text, startsLine: boolean): void {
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

/** The text of a block, without that of the blocks in it. */
function ownText(node: Nodes): string {
  if (node.type === 'Text') return node.value
  return childrenOf(node)
    .map((child) =>
      /^(?:List|Paragraph|RefDefinition|Section|Table|\w+Block)$/.test(child.type)
        ? ''
        : ownText(child) || ' '
    )
    .join('')
}
