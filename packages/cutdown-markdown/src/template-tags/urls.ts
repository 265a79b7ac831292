import {parseLocalUrl} from 'cutdown-ast/internal'
import type {Nodes} from 'mdast'
import {excerpt, type Reading} from '../reading.ts'
import {templateTag} from './mask.ts'

/** `{{ '/a/' | relative_url }}` */
const filteredPath =
  /^\{\{-?\s*(["'])(?<path>[^"']+)\1\s*\|\s*(?:relative_url|absolute_url|url|prepend: *site\.baseurl)\s*-?\}\}$/
/** Jekyll's `{% link a.md %}` and `{% post_url a %}`, and Hugo's `{{< ref "a.md#b" >}}`. */
const namedFile =
  /^\{(?:%-?\s*(?:link|post_url)|\{[<%]\s*(?:rel)?ref)\s+"?(?<name>[^\s"#]+)(?<fragment>#[^\s"]*)?"?\s*(?:-?%|[>%]\})\}$/
const siteRoot = /^(?:\{\{ *site\.(?:base)?url *\}\}){1,2}\/?/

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
    reportResolved(tag, resolved, node, reading)
    return resolved
  })
  const rest = isFile ? result.replace(siteRoot, '') : withoutSiteRoot(result, node, reading)
  for (const [tag] of rest.matchAll(templateTag)) {
    reportKept(tag, node, 'It is kept in the URL, where Cutdown fills nothing in.', reading)
  }
  return rest
}

/** `{{ site.baseurl }}/a.png`, if the site has that file. */
function withoutSiteRoot(url: string, node: Nodes, reading: Reading): string {
  const local = siteRoot.test(url) ? parseLocalUrl(url.replace(siteRoot, '')) : undefined
  const file = local?.path && reading.folder.fromRoot(local.path)
  if (!file) return url
  const resolved = reading.folder.urlOf(file) + local.suffix
  reportResolved(url, resolved, node, reading)
  return resolved
}

function reportResolved(typed: string, url: string, node: Nodes, reading: Reading): void {
  const reason = `${excerpt(typed)} is now ${excerpt(url)}`
  reading.report('template-resolved', node, reason, 'The link needs no template.')
}

export function reportKept(tag: string, node: Nodes, note: string, reading: Reading): void {
  const reason = `${excerpt(tag)} is filled in when the site is built`
  reading.reportOnce('template-tag', node, reason, `${note} Put in what it stood for.`)
}
