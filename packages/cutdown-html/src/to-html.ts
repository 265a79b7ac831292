import {cutdownMatter, type MatterOptions} from 'cutdown-matter'
import type {ParseOptions} from 'cutdown-parse'
import {parse} from 'cutdown-parse/internal'
import {toHast, type RehypeOptions} from 'cutdown-rehype'
import {usesOnlyBuiltIns} from 'cutdown-rehype/internal'
import {VFile} from 'vfile'
import {chunkHandlers, chunkLength, serializeEarly} from './early.ts'
import {serialize} from './serialize.ts'

/** Options of `toHtml`: those of the parser, of `cutdownMatter` and of the HTML bridge, and two more. */
export type ToHtmlOptions = ParseOptions &
  MatterOptions &
  RehypeOptions & {
    /** The file that takes the messages, and the Meta as `data.matter`. */
    file?: VFile | null | undefined
    /** Called with each message. */
    onMessage?: ((message: VFile['messages'][number]) => void) | null | undefined
  }

/**
 * Turn Cutdown, as text or as UTF-8, into HTML that is safe by default, with variables filled from its Meta.
 *
 * The HTML and the messages are those of `cutdownParse`, `cutdownMatter`, `cutdownRehype` and
 * rehype-stringify.
 *
 * @throws A fatal `VFileMessage` for bytes that are not UTF-8, or a source that passes a limit.
 */
export function toHtml(source: string | Uint8Array, options?: ToHtmlOptions | null): string {
  const file = options?.file ?? new VFile(source)
  const known = file.messages.length
  const settings = {...options, file}
  const isEarly = source.length > chunkLength && usesOnlyBuiltIns(settings)
  const {tree} = parse(
    source,
    settings,
    isEarly ? (text) => serializeEarly(text, settings) : undefined
  )
  if (isEarly) settings.handlers = chunkHandlers
  cutdownMatter(settings)(tree, file)
  const html = serialize(toHast(tree, settings))
  for (const message of file.messages.slice(known)) options?.onMessage?.(message)
  return html
}
