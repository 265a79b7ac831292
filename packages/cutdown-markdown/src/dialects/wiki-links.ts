import type {Attribute} from 'cutdown-ast'
import {placed} from 'cutdown-remark/internal'
import {slug} from 'github-slugger'
import type {RootContent} from 'mdast'
import {encodePath, pageExtension} from '../links/folder.ts'
import {asMarker, classes, text, withAttributes, type Marker} from '../nodes.ts'
import {excerpt, type Dialect, type Reading} from '../reading.ts'
import {inlineRule, marker, matchAt} from '../syntax/pattern.ts'
import {replace} from '../tree.ts'

/** Not the shell's `[[ -f a ]]`, R's `a[[1]]`, nor a link whose text is in brackets. */
const wikiLink =
  /(?:(?<embed>!)|(?<![A-Za-z\d_)]))\[\[(?![ \t])(?<target>(?:[^[\]|\\\r\n]|\\(?!\|)){1,500})(?:\\?\|(?<content>(?:[^\]\r\n]|\](?!\])){0,500}))?\]\](?!\(\S*\)|\[[^[])/dy
const imageFile = /\.(?:a?png|avif|bmp|gif|jpe?g|svg|webp)$/i
const size = /(?:^|\|)\s*(\d{1,5})(?:x(\d{1,5}))?\s*$/

/** `[[Page#Heading|text]]` and `![[picture.png|200]]`, as Obsidian reads them. */
export const wikiLinks: Dialect = {
  syntax: (reading) => [
    inlineRule(reading, {
      first: '![',
      find(start) {
        const match = matchAt(wikiLink, reading.source, start)
        const {target = '', content} = match?.groups ?? {}
        const isProse =
          reading.defines(target) ||
          (/^[\d\s,.]+$|^:\w+:$|^["']/.test(target) && !reading.folder.find(target))
        if (!match || isProse) return undefined
        return {
          ...match,
          groups: {...match.groups, label: content},
          content: content ? match.content : undefined
        }
      },
      node: marker('wikiLink')
    })
  ],
  transform(tree, reading) {
    replace(tree, (node) => {
      if (node.type === 'image' && node.alt?.includes('|')) {
        withAttributes(node, sizeOf(node.alt))
        node.alt = node.alt.replace(size, '')
      }
      const found = asMarker(node, 'wikiLink')
      return found && placed(convert(found, reading), node)
    })
  }
}

function convert(node: Marker, reading: Reading): RootContent {
  const {embed, label = '', target = ''} = node.groups
  const [name = '', ...headings] = target.split('#').map((part) => part.trim())
  const {folder} = reading
  const file = name ? folder.find(name) : undefined
  const isPage =
    !name ||
    (file
      ? pageExtension.test(file)
      : pageExtension.test(name) || !/\.[a-z][a-z\d]{1,5}$/i.test(name))
  if (name && !file && folder.isKnown) {
    reading.report(
      'unresolved-link',
      node,
      `No file is called ${excerpt(name)}`,
      'The link leads to where it would be. Add the file, or mend the link.'
    )
  }
  const path = file ? folder.urlOf(file) : encodePath(name)
  const last = headings.at(-1)
  const fragment = !last
    ? ''
    : `#${!isPage ? last : last.startsWith('^') ? last.slice(1) : slug(last)}`

  if (embed && imageFile.test(name)) {
    const alt =
      label.replace(size, '').replace(/\\$/, '').trim() || name.replace(/^.*\/|\.\w+$/g, '')
    // Themes use a word after `#` to style an image.
    return withAttributes({type: 'image', url: path, alt}, [
      ...(last ? [classes(...headings.flatMap((word) => word.match(/\S+/g) ?? []))] : []),
      ...sizeOf(label)
    ])
  }
  if (embed && isPage)
    reading.report(
      'embedded-page',
      node,
      `Cutdown does not show ${excerpt(target)} inside another page`,
      'It is a link.'
    )
  else if (embed)
    reading.report(
      'not-in-cutdown',
      node,
      `Cutdown does not show ${excerpt(name)} inside a page`,
      'It is a link.'
    )
  // The id of a block tells a reader nothing.
  const parts = isPage ? headings.filter((heading) => !heading.startsWith('^')) : []
  const shown = [name, ...parts].filter(Boolean).join(' > ') || fragment.slice(1)
  const hasLabel = label.trim() && !(embed && size.test(label))
  return {
    type: 'link',
    url: path + fragment,
    children: (hasLabel ? node.children : [text(shown || target)]) as never
  }
}

/** `|200` or `|200x100`. */
function sizeOf(label: string): Attribute[] {
  const [, width, height] = size.exec(label) ?? []
  return [
    ...(width ? [{key: 'width', value: width}] : []),
    ...(height ? [{key: 'height', value: height}] : [])
  ]
}
