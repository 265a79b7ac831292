import type {Attribute} from 'cutdown-ast'
import type {Image, RootContent} from 'mdast'
import {namedBlock, paragraph, text, valueOf, withAttributes, without} from '../nodes.ts'
import {asBlocks} from '../tree.ts'
import {childElements, type Converter, type ElementHandler} from './converter.ts'
import type {Element} from './parse.ts'

export const mediaElements: Record<string, ElementHandler> = {
  img: (element, converter) => image(converter.attributes(element)),
  picture(element, converter) {
    const sources = childElements(element, 'source')
    const nodes = converter.all(
      element.childNodes.filter((child) => !sources.includes(child as Element))
    )
    const [source] = sources.map((each) => converter.attributes(each))
    if (!source) return nodes
    const reason = 'Cutdown has no choice of images'
    converter.reading.reportOnce(
      'not-in-cutdown',
      converter.placeOf(element),
      reason,
      'The `<img>` is shown, and each `<source>` is kept as a comment.'
    )
    const others = sources.flatMap((each) => valueOf(converter.attributes(each), 'srcset') ?? [])
    const shown = nodes.find((node) => node.type === 'image')
    // The command copies the files that this attribute names.
    if (shown && others.length > 0)
      withAttributes(shown, [{key: 'srcset', value: others.join(', ')}])
    return [
      ...sources.map((each) => converter.asComment(each)),
      ...nodes,
      ...(shown ? [] : [image(source)])
    ]
  },
  audio: player,
  video: player,
  embed: program,
  iframe: program,
  object: program,
  source: program,
  track: program
}

export function image(attributes: readonly Attribute[]): Image {
  const url =
    valueOf(attributes, 'src') ?? /\S+/.exec(valueOf(attributes, 'srcset') ?? '')?.[0] ?? ''
  const alt = valueOf(attributes, 'alt')
  // An empty `alt` is how HTML marks a decoration.
  const role = alt === '' ? [{key: 'role', value: 'presentation'}] : []
  return withAttributes({type: 'image', url, alt}, [...role, ...without(attributes, 'src', 'alt')])
}

/** `:::video`, with a link to each of its files. */
function player(element: Element, converter: Converter): RootContent | RootContent[] {
  const attributes = converter.attributes(element)
  const sources = childElements(element, 'source', 'track')
  const urls = [attributes, ...sources.map((source) => converter.attributes(source))].flatMap(
    (list) => valueOf(list, 'src') || []
  )
  const links = urls.flatMap((url) => [
    text(' '),
    linkTo(url, urls.length === 1 ? valueOf(attributes, 'title') : undefined)
  ])
  const rest = converter.all(
    element.childNodes.filter((child) => !sources.includes(child as Element))
  )
  converter.reading.report(
    'not-in-cutdown',
    converter.placeOf(element),
    `Cutdown has no \`<${element.tagName}>\``,
    'It is a link to its file.'
  )
  if (!converter.takesBlocks) return [...links, text(' '), ...rest]
  return namedBlock(element.tagName, [], [paragraph(links), ...asBlocks(rest)], attributes)
}

/** What has no counterpart is kept as a comment, with a link if it shows something from a URL. */
export function program(element: Element, converter: Converter): RootContent[] {
  const attributes = converter.attributes(element)
  const url = valueOf(attributes, 'src') ?? valueOf(attributes, 'data')
  const note = `It is kept as a comment${url ? ', with a link to its URL' : ''}.`
  converter.reading.report(
    'raw-html',
    converter.placeOf(element),
    `Cutdown has no \`<${element.tagName}>\``,
    note
  )
  return [
    converter.asComment(element),
    ...(url ? [linkTo(url, valueOf(attributes, 'title')), text(' ')] : [])
  ]
}

function linkTo(url: string, label: string | undefined): RootContent {
  return {type: 'link', url, children: [text(label || url)]}
}
