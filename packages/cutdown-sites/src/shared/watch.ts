/** The part of chokidar that development servers share with plugins. */
export interface Watcher {
  add(path: string): unknown
  on(event: 'add' | 'unlink', listener: (path: string) => void): unknown
  emit(event: 'change', path: string): unknown
}

/** Has a development server read a file again when an image that it names appears or disappears. */
export class ImageWatch {
  readonly #dependents = new Map<string, Set<string>>()
  #watcher: Watcher | undefined

  start(watcher: Watcher): void {
    this.#watcher = watcher
    for (const image of this.#dependents.keys()) watcher.add(image)
    const touch = (image: string): void => {
      for (const path of this.#dependents.get(image) ?? []) watcher.emit('change', path)
    }
    watcher.on('add', touch)
    watcher.on('unlink', touch)
  }

  add(image: string, dependent: string): void {
    const dependents = this.#dependents.get(image) ?? new Set()
    // It may lie outside the folders that the server watches.
    if (dependents.size === 0) this.#watcher?.add(image)
    this.#dependents.set(image, dependents.add(dependent))
  }
}
