import {dirname} from 'node:path'

/** Make a search that goes up from an absolute folder, and asks `look` about each folder once. */
export function nearest<Found>(
  look: (folder: string) => Found | undefined
): (folder: string) => Found | undefined {
  const known = new Map<string, Found | undefined>()
  return function search(folder): Found | undefined {
    if (!known.has(folder)) {
      const parent = dirname(folder)
      known.set(folder, look(folder) ?? (parent === folder ? undefined : search(parent)))
    }
    return known.get(folder)
  }
}
