import type {Document} from 'cutdown-ast'
import {inspect} from 'unist-util-inspect'

export function write(tree: Document): string {
  return `${inspect(tree, {color: false})}\n`
}
