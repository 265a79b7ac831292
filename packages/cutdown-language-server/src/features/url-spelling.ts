import {languageOf} from 'cutdown-project'
import {basename, dirname, extname, join, relative, sep} from 'node:path'

/**
 * The ways to write a relative URL from one file to another. The list has the same order for any
 * two documents, so that a link can keep its style.
 */
export function spellingsOf(from: string, to: string): string[] {
  const way = (start: string, end: string): string =>
    relative(start, end).replaceAll(sep, '/') || '.'
  const folder = dirname(from)
  if (!languageOf(to)) return [way(folder, to)]

  const stem = to.slice(0, -extname(to).length)
  const isIndex = (path: string): boolean => /^(?:_?index|README)\.\w+$/.test(basename(path))
  const page = isIndex(to) ? dirname(to) : stem
  return [
    way(folder, to),
    `${way(folder, stem)}.html`,
    isIndex(to) ? way(folder, join(page, 'index.html')) : `${way(folder, stem)}.html`,
    way(folder, page),
    way(folder, stem),
    `${way(folder, page)}/`,
    // On a site that serves `a.cutdown` as `a/`.
    `${way(isIndex(from) ? folder : from, page)}/`
  ]
}

/** Percent-encode what would end a path or a link, and other scripts if `model` has them encoded. */
export function encodeLike(model: string, text: string): string {
  const unsafe = /%[89a-f][\da-f]/i.test(model) ? /[^\w./~-]/gu : /[\s%#?:()<>\\]/g
  // `encodeURIComponent` leaves parentheses and a few other signs alone.
  return text.replace(unsafe, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&')
  )
}
