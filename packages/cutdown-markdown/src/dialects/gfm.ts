import {gfmFromMarkdown} from 'mdast-util-gfm'
import {gfm as gfmSyntax} from 'micromark-extension-gfm'
import type {Dialect} from '../reading.ts'
import {inlineRule} from '../syntax/pattern.ts'

/** Only between words: in `3~5天，100~200元` and `~/a or ~/b~` the tildes are text. */
const singleTildes =
  /(?<![\p{L}\p{N}~/])~(?![\s~/\d])(?<content>[^~`\r\n]{1,1000})(?<![\s\\])~(?![\p{L}\p{N}~/])/duy

/** GitHub's tables, tasks, footnotes, bare URLs and struck text. */
export const gfm: Dialect = {
  syntax: (reading) => [
    inlineRule(reading, {
      first: '~',
      find: singleTildes,
      node: () => ({type: 'delete', children: []})
    }),
    {micromark: gfmSyntax({singleTilde: false}), mdast: gfmFromMarkdown()}
  ]
}
