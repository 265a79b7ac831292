import type {Context} from '../context.ts'
import {quote, quoteWhole, type Finding} from '../finding.ts'
import {hasFragment} from '../links/ids.ts'
import {relativeUrl, urlOf} from '../links/url.ts'

/**
 * A relative link, image or fragment with no target. For one that leaves the file, the finding is
 * only a suspicion, which `checkLinks` settles.
 *
 *     see [the fares](#fairs)
 *         ^^^^^^^^^^^^^^^^^^^
 */
export function* brokenLink(context: Context): Iterable<Finding> {
  for (const node of context.nodes) {
    const url = urlOf(node)
    // What a template will put in its place is not known.
    const target = url && !/\{[{%]/.test(url) ? relativeUrl(url) : undefined
    if (!url || !target) continue
    const place = context.placeOf(node)

    if (target.path) {
      const reason = `There is no file ${quote(target.path)}`
      const isPageLink = node.type === 'Link' && node.kind === 'page'
      const note = [
        'Type the path of the target, starting from this file.',
        /[/.]$/.test(target.path) && 'A folder needs an index page.',
        isPageLink && 'Cutdown has no reference links: for a URL, type `[text](url)`.'
      ]
        .filter(Boolean)
        .join(' ')
      yield {place, reason, note, url}
    } else if (!hasFragment(context.ids, target.fragment)) {
      yield {place, ...missingFragment(target.fragment)}
    }
  }
}

/** What to say of a fragment that is not in the file at `path`, or else in the link's own. */
export function missingFragment(fragment: string, path?: string): Pick<Finding, 'reason' | 'note'> {
  return {
    reason: `Nothing in ${path ? quote(path) : 'this file'} has the id ${quote(fragment)}`,
    note: `Type the id of a heading there, or put ${quoteWhole(`{#${fragment}}`)} after the target.`
  }
}
