import {chineseOrJapanese} from 'cutdown-ast/internal'
import {placed} from 'cutdown-remark/internal'
import {mathFromMarkdown} from 'mdast-util-math'
import {math as mathSyntax} from 'micromark-extension-math'
import type {Construct, State} from 'micromark-util-types'
import type {Dialect, Reading, Syntax} from '../reading.ts'
import {blockRule, inlineRule, type Match} from '../syntax/pattern.ts'
import {searcher} from '../syntax/search.ts'
import {replace} from '../tree.ts'

const dollar = 36
const texSign = /[\\^_=+]/
const unspaced = new RegExp(chineseOrJapanese, 'u')

/** `$a$` and `$$a$$`; GitHub's `` $`a`$ `` and `math` fence; MathJax's `\(a\)` and `\[a\]`. */
export const math: Dialect = {
  syntax: (reading) => [
    blockRule(reading, {
      first: '$',
      find: displayFinder(reading.source),
      interrupts: false,
      node: (_, typed) => ({type: 'math', value: typed.trim().slice(2, -2).trim()})
    }),
    blockRule(reading, {
      first: '\\',
      // `\[1\]` is a number in brackets, so one backslash needs a line of its own or a command.
      find: /(?:\\\\\[|\\\[(?=[ \t]*[\r\n]|[^\]\r\n]{0,200}\\[a-z]))(?:(?!\\\]|\\\[|\n\s*\n)[^]){1,5000}\\\][ \t]*/y,
      interrupts: false,
      node: (_, typed) => ({type: 'math', value: withoutDelimiters(typed)})
    }),
    inlineRule(reading, {
      first: '\\',
      find: /(?:\\\\\(|\\\((?=[^)\r\n]{0,200}(?:\\[a-z]{2}|\^)))(?:(?!\\[()])[^`\r\n]){1,1000}\\\)/y,
      node: (_, typed) => ({type: 'inlineMath', value: withoutDelimiters(typed)})
    }),
    inlineRule(reading, {
      first: '$',
      find: /\$`(?<value>[^`\r\n]+)`\$/y,
      node: ({value = ''}) => ({type: 'inlineMath', value})
    }),
    dollarMath(reading)
  ],
  transform(tree) {
    replace(tree, (node) =>
      node.type === 'code' && node.lang === 'math' && !node.meta
        ? placed({type: 'math', value: node.value}, node)
        : undefined
    )
  }
}

function withoutDelimiters(typed: string): string {
  const size = typed.startsWith('\\\\') ? 3 : 2
  return typed.trim().slice(size, -size).trim()
}

/** A formula on lines of its own, which shares them with its `$$`. */
function displayFinder(source: string): (start: number) => Match | undefined {
  const nextStop = searcher(source, /\$\$[ \t]*|\n[ \t>]*\r?\n/g)
  return (start) => {
    const stop = source.startsWith('$$', start) ? nextStop(start + 2) : undefined
    if (!stop?.[0].startsWith('$') || !/[^\s$]/.test(source.slice(start, stop.index)))
      return undefined
    const isFenced =
      /^\$\$[ \t]*[\r\n]/.test(source.slice(start, stop.index)) &&
      /\n[ \t>]*$/.test(source.slice(Math.max(start, stop.index - 100), stop.index))
    return isFenced ? undefined : {end: stop.index + stop[0].length, groups: {}}
  }
}

/** Nobody has said that a file uses math, so it must not take the prose. */
function dollarMath({source}: Reading): Syntax {
  const micromark = mathSyntax()
  const unlessProse = (construct: Construct): Construct => ({
    ...construct,
    tokenize(effects, ok, nok) {
      // micromark asks this only where all constructs for a character have a `previous`.
      if (construct.previous?.call(this, this.previous) === false) return nok
      const start = this.now()
      const decide: State = (code) => {
        const end = this.now()
        const typed = this.sliceSerialize({start, end})
        return isProse(source.charAt(start.offset - 1), typed, source.charAt(end.offset))
          ? nok(code)
          : ok(code)
      }
      return construct.tokenize.call(this, effects, decide, nok)
    }
  })
  const text = {[dollar]: [micromark.text?.[dollar] ?? []].flat().map(unlessProse)}
  return {micromark: {...micromark, text}, mdast: mathFromMarkdown()}
}

/** Whether dollar signs are those of prices or variables: `$5 or $6`, `$HOME/$USER`, `5$ or 6$`. */
function isProse(before: string, typed: string, after: string): boolean {
  if (typed.includes('`')) return true
  if (typed.startsWith('$$')) return false
  const formula = typed.slice(1, -1)
  if (/^\s|\s$/.test(formula) || /[\d{]/.test(after)) return true
  // `H$_2$O`
  if (/^[_^]\{?[\w+-]{1,3}\}?$|^\\[a-z]/i.test(formula)) return false
  if (/[A-Za-z\d]/.test(before) || /[A-Z_]/.test(after)) return true
  if (/[/:=,.;-]$/.test(formula) && /[a-z(]/.test(after)) return true
  return (
    !texSign.test(formula) &&
    (unspaced.test(formula) || /\]\(|\s[a-z]{2,}\s|[a-z]{3}\s[a-z]{3}/i.test(formula))
  )
}
