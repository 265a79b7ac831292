import {calloutNames} from 'cutdown-ast/internal'
import type {PandocBlock, PandocDocument} from 'cutdown-pandoc'
import {text} from 'cutdown-pandoc/internal'
import type {FormatName} from '../formats/index.ts'
import {surround, visitElements} from './tree.ts'

const names = new Set([...Object.values(calloutNames).flat(), 'details', 'tab'])
/** reStructuredText has directives of these names, which bring their own label and box. */
const admonition = /^(?:attention|caution|danger|error|hint|important|note|tip|warning)$/

/**
 * Show what the page of `--standalone` shows. Pandoc's writers print nothing of a Div's class or
 * of a code block's title, so a `:::warning` would look like any other text.
 */
export function labelCallouts({blocks}: PandocDocument, format: FormatName): void {
  visitElements(blocks, (element) => {
    if (element.t === 'CodeBlock') {
      const title = element.c[0][2].find(([key]) => key === 'title')?.[1]
      if (title) surround(element, label(title))
    }
    if (element.t !== 'Div') return
    const [[, [name = '']], content] = element.c
    if (!names.has(name) || (format === 'rst' && admonition.test(name))) return
    if (!isTitle(content[0])) content.unshift(label(name.charAt(0).toUpperCase() + name.slice(1)))
    if (format !== 'rst') element.c[1] = [{t: 'BlockQuote', c: content}]
  })
}

function isTitle(block: PandocBlock | undefined): boolean {
  if (block?.t === 'Div') return block.c[0][1].length === 0 && isTitle(block.c[1][0])
  const first = block?.t === 'Para' ? block.c[0] : undefined
  return first?.t === 'Span' && first.c[0][1][0] === 'title'
}

function label(words: string): PandocBlock {
  return {t: 'Para', c: [{t: 'Strong', c: text(words)}]}
}
