import type {Document} from 'cutdown-ast'
import {expectNode} from 'cutdown-ast/internal'
import {metaOf, withMatter} from './meta.ts'
import type {ToPandocOptions} from './options.ts'
import {State} from './state.ts'
import type {PandocDocument} from './types.ts'

const pandoc3 = [1, 23, 1]

/**
 * Turn a Cutdown tree into Pandoc's tree, from which pandoc writes LaTeX, Word, PDF and more.
 *
 * Variables are filled in. What Pandoc has no place for is reported on `options.file`.
 */
export function toPandoc(tree: Document, options?: ToPandocOptions | null): PandocDocument {
  expectNode(tree)
  const document = withMatter(tree, options?.file)
  const state = new State(document, options ?? {})
  return {
    'pandoc-api-version': [...(options?.apiVersion ?? pandoc3)],
    meta: metaOf(document, state),
    blocks: state.blocks(document)
  }
}
