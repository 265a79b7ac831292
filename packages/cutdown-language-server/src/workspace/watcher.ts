import {isWithin} from 'cutdown-project'
import {watch, type FSWatcher} from 'node:fs'
import {join} from 'node:path'

/**
 * Watches single folders, for a client that does not watch files. The indexer visits each folder
 * anyway, and this costs far less than the watcher for each file that a recursive watch has on Linux.
 */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>()
  readonly #onChange: (path: string) => void

  constructor(onChange: (path: string) => void) {
    this.#onChange = onChange
  }

  add(folder: string): void {
    if (this.#watchers.has(folder)) return
    try {
      const watcher = watch(folder, (_, name) => this.#onChange(name ? join(folder, name) : folder))
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.remove(folder))
      )
    } catch {
      // The folder is not there, or the system allows no more watchers.
    }
  }

  /** Stop watching a folder and those in it. A watcher does not follow a folder that is made anew. */
  remove(folder: string): void {
    if (!this.#watchers.has(folder)) return
    for (const [path, watcher] of this.#watchers) {
      if (!isWithin(folder, path)) continue
      watcher.close()
      this.#watchers.delete(path)
    }
  }
}
