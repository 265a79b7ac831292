import type {Document} from 'cutdown-ast'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import type {MdastExtension, MdastSettings, ToMdastOptions} from './export/options.ts'
import {toMdast} from './export/to-mdast.ts'
import {fromMdast, type FromMdastOptions} from './import/from-mdast.ts'
import {startRoundTrip} from './round-trip/round-trip.ts'

declare module 'unified' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges by extending
  interface Settings extends MdastSettings {}
}

/** Any processor, whatever trees its plugins take and give. */
interface Destination {
  run(tree: never, file: VFile): Promise<unknown>
  run(tree: never, file: VFile, done: (error?: Error, tree?: Node) => undefined): undefined
}

type Mutate<From, To> = (tree: From, file: VFile) => To
type Bridge<From> = (tree: From, file: VFile) => Promise<undefined> | undefined
type ImportOptions = Omit<FromMdastOptions, 'file'> | null | undefined
type ExportOptions = Omit<ToMdastOptions, 'file'> | null | undefined

/** Options of `cutdownRemark` when it runs a processor. */
export interface RemarkBridgeOptions extends Omit<ToMdastOptions, 'file'> {
  /** Bring what the processor changes in the mdast back into the Cutdown tree. Default: `false`. */
  keepChanges?: boolean | null | undefined
}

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
 * Markdown cannot hold is then not reported, since the document keeps it. With `keepChanges`, the
 * Cutdown tree gets the processor's changes.
 */
export function cutdownRemark(
  this: Processor,
  destination?: Destination | ExportOptions,
  options?: RemarkBridgeOptions | null
): Bridge<Document> | Mutate<Document, Root> {
  const settings: RemarkBridgeOptions = (isDestination(destination) ? options : destination) ?? {}
  const extensions = (): MdastExtension[] => [
    ...(this.data('cutdownExtensions') ?? []),
    ...(settings.extensions ?? [])
  ]
  const convert = (tree: Document, file?: VFile): Root => {
    const alerts = settings.alerts ?? this.data('settings')?.alerts
    return toMdast(tree, {...settings, alerts, extensions: extensions(), file})
  }

  if (!isDestination(destination)) {
    if (!settings.keepChanges) return convert
    throw new TypeError(
      '`keepChanges` needs a processor: `.use(cutdownRemark, processor, options)`'
    )
  }
  if (!settings.keepChanges) return bridge(destination, (tree: Document) => convert(tree))
  return (tree: Document, file: VFile) => {
    const {mdast, bringBack} = startRoundTrip(tree, extensions())
    const keep = (changed: Node): undefined => void bringBack(changed, file)
    const result = runEagerly(destination, mdast, file)
    return result instanceof Promise ? result.then(keep) : keep(result)
  }
}

/** The result itself if no plugin is async, so that `processSync` works; or else a promise. */
function runEagerly(destination: Destination, tree: Node, file: VFile): Node | Promise<Node> {
  let result: Node | undefined
  let failure: Error | undefined
  let settle = (): void => {}
  destination.run(tree as never, file, (error, changed) => {
    failure = error
    result = changed
    settle()
  })
  if (failure) throw failure
  return (
    result ??
    new Promise((resolve, reject) => {
      settle = () => (failure ? reject(failure) : resolve(result ?? tree))
    })
  )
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
