import type {Node} from 'cutdown-ast'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import type {ToHastOptions} from './options.ts'
import {warn} from './report.ts'

const dangerousScheme = /^(?:javascript|vbscript|file|data):/i
const rasterImage = /^data:image\/(?:apng|avif|bmp|gif|jpe?g|png|webp)[;,]/i
/** Most URLs are on the web or relative, and have nothing to encode. One test spares them the rest. */
const ordinary = /^(?:https?:\/\/)?[\w#&+,./=?@~-]*$/

/** A URL, percent-encoded once. If it can run code: nothing, and a message. */
export function safeUrl(
  url: string,
  node: Node,
  options: Pick<ToHastOptions, 'allowDangerousProtocol' | 'file' | 'untrusted'>
): string | undefined {
  if (ordinary.test(url)) return url
  const isTrusted = options.allowDangerousProtocol && !options.untrusted
  // What browsers skip in a scheme, or what a later step might trim.
  const invisible = /[\s\p{Cc}\p{Cf}]/gu
  const scheme = dangerousScheme.exec(url.replace(invisible, ''))?.[0]

  if (scheme && !rasterImage.test(url) && !isTrusted) {
    const reason = `A \`${scheme.toLowerCase()}\` URL is not safe`
    const note = 'The URL is left out. If you trust the author, set `allowDangerousProtocol`.'
    warn(options, node, 'unsafe-url', reason, note)
    return undefined
  }
  return normalizeUri(url)
}
