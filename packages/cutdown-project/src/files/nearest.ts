import {dirname} from 'node:path'

type Search<Found> = (folder: string) => Promise<Found | undefined>

/** Make a search that goes up from an absolute folder, and asks `look` about each folder once. */
export function nearest<Found>(look: Search<Found>): Search<Found> {
  const known = new Map<string, Promise<Found | undefined>>()
  return function search(folder): Promise<Found | undefined> {
    const parent = dirname(folder)
    const answer =
      known.get(folder) ??
      look(folder).then((found) => found ?? (parent === folder ? undefined : search(parent)))
    known.set(folder, answer)
    return answer
  }
}
