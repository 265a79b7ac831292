/**
 * `indexOf` with a memory. Each opener that never closes would otherwise scan the rest of the
 * document again.
 */
export class Search {
  readonly #source: string
  readonly #known = new Map<string, {from: number; found: number}>()

  constructor(source: string) {
    this.#source = source
  }

  /**
   * The first `needle` at or after `from`, or the source's length. Those that `ignore` rejects are
   * passed over for good.
   */
  next(needle: string, from: number, ignore?: (index: number) => boolean): number {
    let entry = this.#known.get(needle)
    if (!entry) this.#known.set(needle, (entry = {from: 0, found: -1}))

    if (from < entry.from || from > entry.found) {
      entry.from = from
      entry.found = this.#indexOf(needle, from)
    }
    while (ignore?.(entry.found)) entry.found = this.#indexOf(needle, entry.found + 1)
    return entry.found
  }

  #indexOf(needle: string, from: number): number {
    const index = this.#source.indexOf(needle, from)
    // Not `Infinity`: V8 would then box every offset that is derived from a search.
    return index < 0 ? this.#source.length : index
  }
}
