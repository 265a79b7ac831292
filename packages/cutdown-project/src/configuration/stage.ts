/** The tree that a plugin works on. It is also the prefix that the plugin's name may leave out. */
export type Stage = 'cutdown' | 'remark' | 'rehype'

/** `remark-toc`, `@shikijs/rehype`, or a function called `rehypeSlug`. */
const prefix = /^(?:@[^/]+\/)?(remark|rehype)(?:$|[-/A-Z])/
/** These turn their stage's tree into mdast, unless they are given a processor to run. */
const bridgeToMdast = /^(?:cutdown|rehype)(?:-r|R)emark$/

/**
 * Sorts the plugins of one list. On another kind of tree than its own, a plugin would do nothing
 * and not say so, so its name counts for more than the list that it is in.
 */
export class StageSorter {
  readonly #listed: Stage
  #holdsMdast = false

  constructor(listed: Stage) {
    this.#listed = listed
  }

  /** Where a plugin with this name of a package or a function belongs. */
  stageOf(name: string): Stage {
    const named = prefix.exec(name)?.[1] as Stage | undefined
    return !named || (named === 'remark' && this.#holdsMdast) ? this.#listed : named
  }

  /** Take note of a plugin, since after a bridge those of remark are in the right place. */
  pass(name: string, options: unknown): void {
    if (bridgeToMdast.test(name) && typeof options !== 'function') this.#holdsMdast = true
  }
}
