import type {ParseOptions, RehypeOptions} from 'cutdown'
import {cutdownMatter} from 'cutdown-matter'
import {fromCutdown} from 'cutdown-parse'
import {toHast} from 'cutdown-rehype'
import {toHtml as serialize} from 'hast-util-to-html'
import {VFile} from 'vfile'

/** Options of `toHtml`: those of the parser and of the HTML bridge, and one more. */
export type ToHtmlOptions = ParseOptions &
  RehypeOptions & {
    /** Called with each message. Default: none is reported. */
    onMessage?: ((message: VFile['messages'][number]) => void) | undefined
  }

/**
 * Turn Cutdown into HTML that is safe by default, with variables filled from its Meta.
 *
 * @throws A fatal `VFileMessage` for a source that passes a limit.
 */
export function toHtml(source: string, options?: ToHtmlOptions | null): string {
  const file = new VFile()
  const settings = {...options, file}
  const tree = fromCutdown(source, settings)
  cutdownMatter()(tree, file)
  const html = serialize(toHast(tree, settings))
  for (const message of file.messages) options?.onMessage?.(message)
  return html
}
