import {paragraph, span} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {blockRule} from '../syntax/pattern.ts'

/** The place of a table of contents: `[[toc]]`, `[[_TOC_]]` or `[TOC]`. */
export const toc: Dialect = {
  syntax: (reading) => [
    blockRule(reading, {
      first: '[',
      find: /(?:\[\[_?toc_?\]\]|\[toc\])[ \t]*/iy,
      node: () => paragraph([span('toc')])
    })
  ]
}
