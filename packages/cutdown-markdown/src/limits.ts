import {survey} from 'cutdown-remark/internal'
import {defaultMaxNodes, tooDeep, tooManyNodes} from 'cutdown-tokenizer/internal'
import type {Root} from 'mdast'
import type {Construct, Event} from 'micromark-util-types'
import type {Reading, Syntax} from './reading.ts'
import {byFirstCharacter} from './syntax/pattern.ts'
import {visit} from './tree.ts'

/** The tokens with which an open container claims the start of a line. */
const prefixes = new Set(['blockQuotePrefix', 'gfmFootnoteDefinitionIndent', 'listItemIndent'])
const opener =
  /[ \t]{0,3}(?:>[ \t]?|(?:[-*+]|\d{1,9}[.)])[ \t]|\[\^[^\]\s]{1,999}\]:[ \t]*|:[ \t])/y

/** What opens an emphasis or an image, what closes one, and the blank line that ends them all. */
const delimiter =
  /(?<opener>(?<!\S)(?:\*+(?![\s*])|_+(?![\s_])|~~(?=\S))|!\[)|(?<closer>(?<=[^\s*_])(?:[*_]+|~~)(?!\S)|\]\()|\n[ \t]*\r?\n/g

/**
 * Refuse what is too deep or too large. micromark takes quadratic time over a line of container
 * marks and over nested spans, so those are counted before it reads them.
 */
export function limits(reading: Reading): Syntax {
  const {lines, maxDepth, source} = reading
  checkSpans(reading)
  let checkedLine = 0

  const guard: Construct = {
    tokenize(_, __, nok) {
      const {line, offset} = this.now()
      if (line === checkedLine) return nok
      checkedLine = line
      let depth = countOpen(this.events, line)
      const end = startOfThematicBreak(source, offset, lines.end(lines.point(offset).line - 1))
      for (
        let at = (opener.lastIndex = offset);
        at < end && opener.test(source);
        at = opener.lastIndex
      ) {
        if (++depth > maxDepth) throw tooDeep(maxDepth, lines.point(at))
      }
      return nok
    }
  }

  function checkTree(tree: Root): undefined {
    survey(tree.children, maxDepth)
    const maxNodes = reading.options.maxNodes ?? defaultMaxNodes
    let count = 0
    visit(tree, ({position}) => {
      if (++count > maxNodes) throw tooManyNodes(maxNodes, position?.start ?? lines.point(0))
    })
  }

  return {
    micromark: {document: byFirstCharacter('>-*+[:0123456789', guard)},
    mdast: {transforms: [checkTree]}
  }
}

/** Closers in a row, each with an opener to match, are spans within each other. */
function checkSpans({lines, maxDepth, source}: Reading): void {
  let open = 0
  let depth = 0
  for (const {0: typed, groups, index} of source.matchAll(delimiter)) {
    // Two signs may make one span.
    const count = Math.ceil(typed.length / 2)
    if (groups?.closer) {
      depth += Math.min(count, open)
      open -= Math.min(count, open)
      if (depth > maxDepth) throw tooDeep(maxDepth, lines.point(index))
    } else {
      open = groups?.opener ? open + count : 0
      depth = 0
    }
  }
}

function countOpen(events: readonly Event[], line: number): number {
  let count = 0
  for (let index = events.length - 1; index >= 0; index--) {
    const [kind, token] = events[index] ?? []
    if (token?.start.line !== line) break
    if (kind === 'enter' && prefixes.has(token.type)) count++
  }
  return count
}

/** `- - -` to the end of a line opens no list. Without one, this is the end of the line. */
function startOfThematicBreak(source: string, start: number, end: number): number {
  const line = source.slice(start, end).trimEnd()
  const mark = line.at(-1)
  if (mark !== '-' && mark !== '*') return end
  let count = 0
  let first = line.length
  for (let index = line.length - 1; index >= 0; index--) {
    if (line[index] === mark) [count, first] = [count + 1, index]
    else if (line[index] !== ' ' && line[index] !== '\t') break
  }
  return count >= 3 ? start + first : end
}
