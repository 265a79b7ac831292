import type {Document, Node} from 'cutdown-ast'
import type {Root} from 'hast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {rememberCodeAttributes} from './code-attributes.ts'
import type {HastSettings, RehypeOptions} from './options.ts'
import {toHast} from './to-hast.ts'

declare module 'unified' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges by extending
  interface Settings extends HastSettings {}
}

/** Any processor, whatever trees its plugins take and give. */
interface Destination {
  run(tree: never, file: VFile): Promise<unknown>
}

type Mutate = (tree: Document, file: VFile) => Root
type Bridge = (tree: Document, file: VFile) => Promise<undefined>

/**
 * Turn a Cutdown tree into hast, for the plugins that follow.
 *
 * Given a processor first, run that on the hast instead, and go on with the Cutdown tree.
 */
export function cutdownRehype(
  this: Processor,
  destination?: Destination | RehypeOptions | null,
  options?: RehypeOptions | null
): Bridge | Mutate {
  const isBridge = isDestination(destination)
  // Without a processor, a second argument is unified-engine's file set.
  const own = isBridge ? options : destination

  const mutate: Mutate = (tree, file) => {
    const extensions = [...(this.data('cutdownExtensions') ?? []), ...(own?.extensions ?? [])]
    // In the settings, `handlers` are remark-stringify's.
    return toHast(tree, {...this.data('settings'), handlers: undefined, ...own, extensions, file})
  }
  if (!isBridge) return keepingCodeAttributes(this, mutate)

  return async (tree, file) => {
    await destination.run(mutate(tree, file) as never, file)
    return undefined
  }
}

/** Add a step after all other plugins, for the code blocks that a highlighter has replaced. */
function keepingCodeAttributes(processor: Processor, mutate: Mutate): Mutate {
  const restorers = new WeakMap<VFile, (tree: Root) => undefined>()
  // A plugin that is added while the others are being attached comes last.
  processor.use(() => (tree: Node, file: VFile) => restorers.get(file)?.(tree as Root))

  return (tree, file) => {
    const root = mutate(tree, file)
    restorers.set(file, rememberCodeAttributes(root))
    return root
  }
}

function isDestination(value: unknown): value is Destination {
  return typeof value === 'function' && 'run' in value
}
