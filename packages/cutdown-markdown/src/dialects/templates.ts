import {attributesOn, placed} from 'cutdown-remark/internal'
import type {Code, Paragraph, Root, RootContent} from 'mdast'
import {keptCode} from '../inline-forms.ts'
import {comment, paragraph, text} from '../nodes.ts'
import type {Dialect, Reading} from '../reading.ts'
import {
  blockRule,
  inlineRule,
  matchAt,
  skipSpaces,
  type Match,
  type Rule
} from '../syntax/pattern.ts'
import {between} from '../syntax/search.ts'
import {canMask, maskTags, templateTag, unmaskTree} from '../template-tags/mask.ts'
import {findRawRanges, rawTag} from '../template-tags/raw.ts'
import {convertUrl, reportKept} from '../template-tags/urls.ts'
import {isBlank, replace} from '../tree.ts'

const oneLine = new RegExp(`(?<!\\$)(?:${templateTag.source})`, 'y')
const severalLines =
  /\{%-?\s*[a-z](?:(?!\{%|\n\s*\n)[^`]){1,2000}?%\}|\{\{[<%](?:(?!\{\{|\n\s*\n)[^`]){1,2000}?[>%]\}\}/y
const variable = /^\{\{-?\s*([A-Za-z_$][\w.-]*?)\s*-?\}\}$/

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
        match = {...tag, end: skipSpaces(source, tag.end)}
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
      ...(reading.masked === source
        ? []
        : [{mdast: {transforms: [(tree: Root) => unmaskTree(tree, reading)]}}])
    ]
  },
  transform(tree, reading) {
    if (reading.isMdx) return
    const isLiquid = reading.source.search(rawTag) >= 0
    replace(tree, (node) => {
      if (node.data?.isTemplateTag && 'value' in node)
        return placed(convertTag(node, node.value.trim(), reading), node)
      if (node.type === 'paragraph') return splitAtTags(node, reading)
      if (node.type === 'inlineCode') node.value = withoutRawPair(node.value)
      if (node.type === 'code') reportTagsInCode(node, isLiquid, reading)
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

/** Liquid fills in tags in code too. A page that has `raw` somewhere is known to be Liquid's. */
function reportTagsInCode(node: Code, isLiquid: boolean, reading: Reading): void {
  if (node.value.search(rawTag) >= 0) {
    return reading.report(
      'template-tag',
      node,
      'The code has a `raw` tag, which Liquid would have taken out',
      'It is kept in the code. Remove it, unless readers are to see it.'
    )
  }
  const tag = isLiquid ? node.value.match(templateTag)?.[0] : undefined
  if (!tag) return
  const offset = (node.position?.start.offset ?? 0) + reading.typed(node).indexOf(tag)
  if (!reading.isRaw(offset)) reportKept(tag, node, 'It is kept in the code.', reading)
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

/** A comment goes above its paragraph, but `{% endif %}` means something only where it stands. */
function splitAtTags(node: Paragraph, reading: Reading): RootContent[] | undefined {
  const isTagLine = (child: RootContent): boolean =>
    child.type === 'comment' && child.value.startsWith('{%') && isAloneOnLine(child, reading)
  const children: RootContent[] = node.children
  if (!children.some(isTagLine)) return undefined
  const blocks: RootContent[] = []
  let start = 0
  let {data} = node
  function flush(end: number): void {
    const run = children.slice(start, end)
    start = end + 1
    if (run.every(isBlank)) return
    blocks.push({...paragraph(run), data})
    data = undefined
  }
  children.forEach((child, index) => {
    if (!isTagLine(child)) return
    flush(index)
    blocks.push(child)
  })
  flush(children.length)
  return blocks
}

function isAloneOnLine({position}: RootContent, {source}: Reading): boolean {
  const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
  return (
    /\n[ \t>]*$/.test(source.slice(Math.max(start - 99, 0), start)) &&
    /^[ \t]*(?:[\r\n]|$)/.test(source.slice(end, end + 99))
  )
}
