import type {Code, Construct} from 'micromark-util-types'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import {unified, type Processor} from 'unified'

const dollar = 36
const colon = 58

/** The Markdown that the command reads and writes: all that the bridges understand. */
export function dialect(): Processor {
  return unified()
    .use(remarkGfm)
    .use(remarkMath)
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(remarkDirective)
    .use(spareProse)
}

/** Nobody has said that a file uses math or directives, so they must not take its prose. */
function spareProse(this: Processor): undefined {
  for (const {text} of this.data('micromarkExtensions') ?? []) {
    // A text directive would take the footnote of `John 3:16[^1]`, and Cutdown has none.
    delete text?.[colon]
    if (text?.[dollar]) text[dollar] = [text[dollar]].flat().map(unlessProse)
  }
}

function unlessProse(math: Construct): Construct {
  return {
    ...math,
    tokenize(effects, ok, nok) {
      const start = this.now()
      const decide: typeof ok = (next) =>
        isProse(this.sliceSerialize({start, end: this.now()}), next) ? nok(next) : ok(next)
      return math.tokenize.call(this, effects, decide, nok)
    }
  }
}

/** Whether single dollar signs are those of prices or variables: `$5 or $6`, `$HOME/$USER`. */
function isProse(typed: string, next: Code): boolean {
  if (typed.startsWith('$$')) return false
  const after = next !== null && next > 0 ? String.fromCharCode(next) : ''
  const endsOpen = /[/:=,.;-]\$$/.test(typed)
  return /^\$\s|\s\$$/.test(typed) || /[\dA-Z_{]/.test(after) || (endsOpen && /[a-z(]/.test(after))
}
