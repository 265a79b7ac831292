import type {Nodes} from 'mdast'
import {excerpt, type Reading} from '../reading.ts'
import {templateTag} from './mask.ts'

/** `{{ '/a/' | relative_url }}` */
const filteredPath =
  /^\{\{-?\s*(["'])(?<path>[^"']+)\1\s*\|\s*(?:relative_url|absolute_url|url|prepend: *site\.baseurl)\s*-?\}\}$/
/** Jekyll's `{% link a.md %}` and `{% post_url a %}`, and Hugo's `{{< ref "a.md#b" >}}`. */
const namedFile =
  /^\{(?:%-?\s*(?:link|post_url)|\{[<%]\s*(?:rel)?ref)\s+"?(?<name>[^\s"#]+)(?<fragment>#[^\s"]*)?"?\s*(?:-?%|[>%]\})\}$/
const baseUrl = /^\{\{ *site\.baseurl *\}\}\/?/

/** A tag that only names a file of the site becomes the URL of that file. */
export function convertUrl(url: string, node: Nodes, reading: Reading): string {
  const {folder} = reading
  let isFile = false
  const result = url.replace(templateTag, (tag) => {
    const {name, fragment = ''} = namedFile.exec(tag)?.groups ?? {}
    const file = name && folder.find(name)
    const path = filteredPath.exec(tag)?.groups?.path?.replace(/^(?![a-z]+:|\/)/, '/')
    const resolved = file ? folder.urlOf(file) + fragment : path
    if (!resolved) return tag
    isFile ||= Boolean(file)
    const reason = `${excerpt(tag)} is now ${excerpt(resolved)}`
    reading.report('template-resolved', node, reason, 'The link needs no template.')
    return resolved
  })
  const rest = isFile ? result.replace(baseUrl, '') : result
  for (const [tag] of rest.matchAll(templateTag)) {
    reportKept(tag, node, 'It is kept in the URL, where Cutdown fills nothing in.', reading)
  }
  return rest
}

export function reportKept(tag: string, node: Nodes, note: string, reading: Reading): void {
  const reason = `${excerpt(tag)} is filled in when the site is built`
  reading.reportOnce('template-tag', node, reason, `${note} Put in what it stood for.`)
}
