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

/** Run another processor on the Cutdown form of a Markdown tree, and go on with the mdast. */
export function remarkCutdown(destination: Destination, options?: ImportOptions): Bridge<Root>
/** Turn mdast into a Cutdown tree, for the plugins that follow. */
export function remarkCutdown(options?: ImportOptions): Mutate<Root, Document>
export function remarkCutdown(
  first?: Destination | ImportOptions,
  second?: ImportOptions
): Bridge<Root> | Mutate<Root, Document> {
  if (!isDestination(first)) return (tree: Root, file) => fromMdast(tree, {...first, file})
  return bridge(first, (tree: Root, file) => fromMdast(tree, {...second, file}))
}

/**
 * Run another processor on the mdast of a Cutdown tree, and go on with the Cutdown tree. What
 * Markdown cannot hold is not reported, since the document keeps it.
 */
export function cutdownRemark(destination: Destination, options?: ExportOptions): Bridge<Document>
/** Turn a Cutdown tree into mdast, for the plugins that follow. */
export function cutdownRemark(options?: ExportOptions): Mutate<Document, Root>
export function cutdownRemark(
  this: Processor,
  first?: Destination | ExportOptions,
  second?: ExportOptions
): Bridge<Document> | Mutate<Document, Root> {
  const convert = (tree: Document, options: ExportOptions, file?: VFile): Root => {
    const extensions = [...(this.data('cutdownExtensions') ?? []), ...(options?.extensions ?? [])]
    return toMdast(tree, {...options, extensions, file})
  }
  if (!isDestination(first)) return (tree: Document, file) => convert(tree, first, file)
  return bridge(first, (tree: Document) => convert(tree, second))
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
