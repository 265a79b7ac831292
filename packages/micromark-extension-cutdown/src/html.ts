import {fromTokens} from 'cutdown-parse'
import {toHast, type ToHastOptions} from 'cutdown-rehype'
import {toHtml} from 'hast-util-to-html'
import type {HtmlExtension} from 'micromark-util-types'

/**
 * The micromark extension that turns the events of `cutdownSyntax` into HTML: the same as the
 * unified chain gives, since it goes through the same tree and bridge.
 *
 * It takes the options of `toHast`, and knows the extensions that `cutdownSyntax` was given.
 */
export function cutdownHtml(options?: ToHastOptions | null): HtmlExtension {
  return {
    exit: {
      cutdownDocument(token) {
        const {events, options: syntax} = token._cutdown!
        const extensions = [
          ...new Set([...(syntax.extensions ?? []), ...(options?.extensions ?? [])])
        ]
        const tree = fromTokens(events, {...syntax, extensions, file: options?.file ?? undefined})
        const allowDangerousProtocol = this.options.allowDangerousProtocol ?? false
        this.raw(toHtml(toHast(tree, {allowDangerousProtocol, ...options, extensions})))
        return undefined
      }
    }
  }
}
