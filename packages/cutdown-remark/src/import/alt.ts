import type {Image, ImageReference} from 'mdast'
import type {Importer} from './importer.ts'

/** A text directive, an escape, a character reference, the end of a link, or one character. */
const part =
  /:[\p{L}\p{N}][\p{L}\p{N}\p{M}_-]*(?:\{[^{}]*\})?|\\[!-/:-@[-`{-~]|&#?\w+;|\](?:\([^()]*\))?|[^]/gu

/**
 * The alt text of an image. remark-directive leaves what it takes for directives out of `alt`, so
 * that `![at 12:30](a.png)` has `at 12`. They are put back from the source.
 */
export function altOf(node: Image | ImageReference, importer: Importer): string {
  const alt = node.alt ?? ''
  const source = importer.slice(node.position?.start.offset, node.position?.end.offset)
  if (!source?.startsWith('![')) return alt

  let result = ''
  let done = 0
  let depth = 1
  const keep = (length: number): string => alt.slice(done, (done += length))

  for (const [typed] of source.slice(2).matchAll(part)) {
    if (typed === '[') depth++
    if (typed.startsWith(']') && --depth === 0) break

    if (alt.startsWith(typed, done)) result += keep(typed.length)
    else if (/^:./.test(typed) && !alt.startsWith(typed.slice(0, 2), done)) result += typed
    else if (/^(\\.|&.)/.test(typed)) result += keep(1)
  }
  return result + alt.slice(done)
}
