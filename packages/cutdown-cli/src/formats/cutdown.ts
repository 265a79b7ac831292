import type {Document} from 'cutdown-ast'
import {cutdownStringify, toCutdown} from 'cutdown-stringify'
import {unified} from 'unified'
import type {Job} from '../run.ts'

export function write(tree: Document, {input, file, configuration: {settings}}: Job): string {
  if (input.language === 'markdown') return toCutdown(tree, {...settings, file})
  // The plugin keeps the source of all that is unchanged, and with it the comments.
  return unified().use(cutdownStringify, settings).stringify(tree, file)
}
