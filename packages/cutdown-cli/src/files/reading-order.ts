import {sep} from 'node:path'

const frontPage = /(?<=[\\/])(?:index|readme)$/i

/**
 * Sort paths as the chapters of a book: `index` or `README` leads its folder, `2` comes before
 * `10`, and `guide.cutdown` before the folder `guide`.
 */
export function inReadingOrder(paths: readonly string[]): string[] {
  const collator = new Intl.Collator('en', {numeric: true})
  const compare = (a: string[], b: string[]): number => {
    const index = a.findIndex((name, at) => name !== b[at])
    const [left, right] = [a[index], b[index]]
    if (left === undefined || right === undefined) return a.length - b.length
    return collator.compare(left, right)
  }
  return paths
    .map((path) => ({
      path,
      names: path
        .replace(/\.\w+$/, '')
        .replace(frontPage, '')
        .split(sep)
    }))
    .sort((a, b) => compare(a.names, b.names))
    .map(({path}) => path)
}
