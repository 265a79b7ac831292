import {attributesOn, placed} from 'cutdown-remark/internal'
import type {Nodes, Root, RootContent} from 'mdast'
import {keptCode} from '../inline-forms.ts'
import {comment, text} from '../nodes.ts'
import {excerpt, type Dialect, type Reading} from '../reading.ts'
import {canMask, maskTags, templateTag, unmask} from '../syntax/mask.ts'
import {blockRule, inlineRule, matchAt, type Match, type Rule} from '../syntax/pattern.ts'
import {between, searcher} from '../syntax/search.ts'
import {replace, visit} from '../tree.ts'

const oneLine = new RegExp(`(?<!\\$)(?:${templateTag.source})`, 'y')
const severalLines =
  /\{%-?\s*[a-z](?:(?!\{%|\n\s*\n)[^`]){1,2000}?%\}|\{\{[<%](?:(?!\{\{|\n\s*\n)[^`]){1,2000}?[>%]\}\}/y
const variable = /^\{\{-?\s*([A-Za-z_$][\w.-]*?)\s*-?\}\}$/
const rawTag = /\{%-? *(?:end)?raw *-?%\}/g
const maskedFields = ['alt', 'identifier', 'label', 'lang', 'meta', 'title', 'url', 'value']

/** The tags of Liquid, Jinja, Hugo, Vue and mdBook: `{{ site.url }}`, `{% if a %}`, `{{< note >}}`. */
export const templates: Dialect = {
  prepare(reading) {
    const {isMdx, source} = reading
    reading.masked = isMdx || !canMask(source) ? source : maskTags(source)
    reading.rawRanges = findRawRanges(source)
  },
  syntax(reading) {
    if (reading.isMdx) return []
    const {source} = reading
    const unlessRaw = (find: (start: number) => Match | undefined) => (start: number) =>
      reading.isRaw(start) ? undefined : find(start)
    const tagAt = unlessRaw(
      (start) => matchAt(oneLine, source, start) ?? matchAt(severalLines, source, start)
    )
    const pair = (name: string): Rule['find'] =>
      unlessRaw(
        between(
          source,
          new RegExp(
            String.raw`\{(?:%-?|\{<) *${name}\b *"?(?<language>[^\s%">]*)[^\n{}]*\}\}?`,
            'y'
          ),
          new RegExp(String.raw`\{(?:%-? *end|\{< */ *)${name} *(?:-?%|>\})\}[ \t]*`, 'g')
        )
      )
    const remark: Rule = {
      first: '{',
      find: pair('comment'),
      node: (_, typed) => comment(contentOf(typed))
    }
    const lineOfTags = (start: number): Match | undefined => {
      let match: Match | undefined
      for (let tag = tagAt(start); tag; tag = tagAt(match.end))
        match = matchAt(/[ \t]*/y, source, tag.end) ?? tag
      return match && variable.test(source.slice(start, match.end).trim()) ? undefined : match
    }
    // A marker would not pass through HTML, which is read before this dialect's transform.
    const tag =
      (isLine: boolean): Rule['node'] =>
      (_, typed) => ({...(isLine ? comment(typed) : keptCode(typed)), data: {isTemplateTag: true}})
    return [
      blockRule(reading, {
        first: '{',
        find: pair('highlight'),
        node: ({language}, typed) => ({
          type: 'code',
          lang: language,
          value: contentOf(typed)
            .replace(rawTag, '')
            .replace(/^[ \t]*\r?\n/, '')
            .trimEnd()
        })
      }),
      blockRule(reading, remark),
      inlineRule(reading, remark),
      blockRule(reading, {first: '{', find: lineOfTags, interrupts: false, node: tag(true)}),
      inlineRule(reading, {first: '{', find: tagAt, node: tag(false)}),
      ...(reading.masked === source ? [] : [{mdast: {transforms: [unmaskTree]}}])
    ]
  },
  transform(tree, reading) {
    if (reading.isMdx) return
    replace(tree, (node) => {
      if (node.data?.isTemplateTag && 'value' in node)
        return placed(convertTag(node, node.value.trim(), reading), node)
      if (node.type === 'inlineCode') node.value = withoutRawPair(node.value)
      if (node.type === 'code' && node.value.search(rawTag) >= 0) {
        reading.report(
          'template-tag',
          node,
          'The code has a `raw` tag, which Liquid would have taken out',
          'It is kept in the code. Remove it, unless readers are to see it.'
        )
      }
      if ('url' in node) node.url = convertUrl(node.url, node, reading)
      const values = [
        'alt' in node ? node.alt : '',
        'title' in node ? node.title : '',
        ...attributesOn(node).map(({value}) => [value].flat().join(' '))
      ]
      for (const [tag] of values.join('\n').matchAll(templateTag))
        reportKept(tag, node, 'It is kept as it is.', reading)
      return undefined
    })
  }
}

function findRawRanges(source: string): Reading['rawRanges'] {
  const ranges: Reading['rawRanges'] = []
  const nextEnd = searcher(source, /\{%-? *endraw *-?%\}/g)
  for (const {0: typed, index} of source.matchAll(/\{%-? *raw *-?%\}/g)) {
    const end = nextEnd(index)?.index
    if (end !== undefined && end !== ranges.at(-1)?.[1]) ranges.push([index + typed.length, end])
  }
  return ranges
}

/** What stands between two tags. */
function contentOf(typed: string): string {
  return typed.slice(/\}+/.exec(typed)!.index, typed.lastIndexOf('{')).replace(/^\}+|\{$/g, '')
}

function withoutRawPair(code: string): string {
  const bare = code.replace(rawTag, '')
  return /endraw/.test(code) && bare.trim() && (code.match(rawTag)?.length ?? 0) % 2 === 0
    ? bare
    : code
}

function unmaskTree(tree: Root): undefined {
  visit(tree, (node) => {
    const fields = node as unknown as Record<string, unknown>
    for (const key of maskedFields)
      if (typeof fields[key] === 'string') fields[key] = unmask(fields[key])
  })
}

function convertTag(node: RootContent, typed: string, reading: Reading): RootContent {
  if (typed.replace(rawTag, '').trim() === '') return comment(typed)
  const [, name] = variable.exec(typed) ?? []
  if (name && node.type !== 'comment') {
    // VitePress's name for the front matter, where Cutdown looks anyway.
    const key = name.replace(/^\$frontmatter\./, '')
    if (!key.startsWith('$')) {
      if (key === name)
        reading.reportOnce(
          'template-tag',
          node,
          `The variable \`{{${key}}}\` needs a value`,
          'Give it one in a Meta block, or with the setting `variables`.'
        )
      return {type: 'variable', value: key}
    }
  }
  const literal = /^\{\{\s*(["'])((?:(?!\1).)*)\1\s*\}\}$/.exec(typed)?.[2]
  if (literal !== undefined && node.type !== 'comment') return text(literal)
  const isHidden =
    node.type === 'comment' || (typed.startsWith('{%') && isAloneOnLine(node, reading))
  reportKept(typed, node, `It is kept as ${isHidden ? 'a comment' : 'code'}.`, reading)
  return isHidden ? comment(typed) : keptCode(typed)
}

function isAloneOnLine({position}: RootContent, {source}: Reading): boolean {
  const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
  return (
    /\n[ \t>]*$/.test(source.slice(Math.max(start - 99, 0), start)) &&
    /^[ \t]*(?:[\r\n]|$)/.test(source.slice(end, end + 99))
  )
}

/** A tag that only names a file of the site becomes the URL of that file. */
function convertUrl(url: string, node: Nodes, reading: Reading): string {
  let isFile = false
  const result = url.replace(templateTag, (tag) => {
    const path =
      /^\{\{-?\s*(["'])([^"']+)\1\s*\|\s*(?:relative_url|absolute_url|url|prepend: *site\.baseurl)\s*-?\}\}$/.exec(
        tag
      )?.[2]
    const [, name, fragment = ''] =
      /^\{(?:%-?\s*(?:link|post_url)|\{[<%]\s*(?:rel)?ref)\s+"?([^\s"#]+)(#[^\s"]*)?"?\s*(?:-?%|[>%]\})\}$/.exec(
        tag
      ) ?? []
    const file = name && reading.folder.find(name)
    const resolved = file
      ? reading.folder.urlOf(file) + fragment
      : path?.replace(/^(?![a-z]+:|\/)/, '/')
    isFile ||= Boolean(file)
    if (resolved)
      reading.report(
        'template-resolved',
        node,
        `${excerpt(tag)} is now ${excerpt(resolved)}`,
        'The link needs no template.'
      )
    return resolved ?? tag
  })
  const rest = isFile ? result.replace(/^\{\{ *site\.baseurl *\}\}\/?/, '') : result
  for (const [tag] of rest.matchAll(templateTag))
    reportKept(tag, node, 'It is kept in the URL, where Cutdown fills nothing in.', reading)
  return rest
}

function reportKept(tag: string, node: Nodes, note: string, reading: Reading): void {
  reading.reportOnce(
    'template-tag',
    node,
    `${excerpt(tag)} is filled in when the site is built`,
    `${note} Put in what it stood for.`
  )
}
