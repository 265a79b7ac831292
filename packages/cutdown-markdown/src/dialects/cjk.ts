import {cjkFriendlyExtension} from 'micromark-extension-cjk-friendly'
import {gfmStrikethroughCjkFriendly} from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import type {Dialect} from '../reading.ts'

/** `**注意：**这是重点`: CommonMark wants a space beside the punctuation, and these scripts have none. */
export const cjk: Dialect = {
  syntax: (reading) => [
    {micromark: cjkFriendlyExtension()},
    ...(reading.reads('gfm')
      ? [{micromark: gfmStrikethroughCjkFriendly({singleTilde: false})}]
      : [])
  ]
}
