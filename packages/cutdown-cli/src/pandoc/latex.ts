import type {PandocBlock, PandocDocument} from 'cutdown-pandoc'
import {layOut} from 'cutdown-pandoc/internal'
import {rowsOf, surround, visitElements} from './tree.ts'

/** LaTeX's font sizes below the normal one, each with the least scale for which it is chosen. */
const sizes = [
  [0.9, 'small'],
  [0.8, 'footnotesize'],
  [0.65, 'scriptsize'],
  [0, 'tiny']
] as const

/** Set a table in smaller type if its words would run into the next column. */
export function prepareForLatex({blocks}: PandocDocument): void {
  visitElements(blocks, (element) => {
    if (element.t !== 'Table') return
    const {scale} = layOut(rowsOf(element))
    const size = scale < 1 && sizes.find(([least]) => scale >= least)?.[1]
    if (size) surround(element, raw(`\\begingroup\\${size}`), raw('\\endgroup'))
  })
}

function raw(tex: string): PandocBlock {
  return {t: 'RawBlock', c: ['latex', tex]}
}
