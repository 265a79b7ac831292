import type {Document} from 'cutdown-ast'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import type {ToMdastOptions} from './export/options.ts'
import {toMdast} from './export/to-mdast.ts'
import {fromMdast, type FromMdastOptions} from './import/from-mdast.ts'

/** Any processor, whatever trees its plugins take and give. */
interface Destination {
  run(tree: never, file: VFile): Promise<unknown>
}

type Mutate<From, To> = (tree: From, file: VFile) => To
type Bridge<From> = (tree: From, file: VFile) => Promise<undefined>
type ImportOptions = Omit<FromMdastOptions, 'file'> | null | undefined
type ExportOptions = Omit<ToMdastOptions, 'file'> | null | undefined

/**
 * Turn mdast into a Cutdown tree, for the plugins that follow.
 *
 * Given a processor first, run that on the Cutdown tree instead, and go on with the mdast.
 */
export function remarkCutdown(
  destination?: Destination | ImportOptions,
  options?: ImportOptions
): Bridge<Root> | Mutate<Root, Document> {
  if (!isDestination(destination))
    return (tree: Root, file) => fromMdast(tree, {...destination, file})
  return bridge(destination, (tree: Root, file) => fromMdast(tree, {...options, file}))
}

/**
 * Turn a Cutdown tree into mdast, for the plugins that follow.
 *
 * Given a processor first, run that on the mdast instead, and go on with the Cutdown tree. What
 * Markdown cannot hold is then not reported, since the document keeps it.
 */
export function cutdownRemark(
  this: Processor,
  destination?: Destination | ExportOptions,
  options?: ExportOptions
): Bridge<Document> | Mutate<Document, Root> {
  const convert = (tree: Document, settings: ExportOptions, file?: VFile): Root => {
    const extensions = [...(this.data('cutdownExtensions') ?? []), ...(settings?.extensions ?? [])]
    return toMdast(tree, {...settings, extensions, file})
  }
  if (!isDestination(destination)) return (tree: Document, file) => convert(tree, destination, file)
  return bridge(destination, (tree: Document) => convert(tree, options))
}

function isDestination(value: object | null | undefined): value is Destination {
  return typeof value === 'function' && 'run' in value
}

function bridge<From>(destination: Destination, convert: Mutate<From, Node>): Bridge<From> {
  return async (tree, file) => {
    await destination.run(convert(tree, file) as never, file)
    return undefined
  }
}
